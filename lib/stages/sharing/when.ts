import { checkSource } from "../../core/checks.js";
import { checkWhen } from "../../common/checks/condition.js";

/**
 * Applies `stage` if `condition` is truthy, and otherwise passes the source on as it is.
 *
 * Cost: none beyond the stage's.
 *
 * @throws TypeError if `stage` is not a function, or if `condition` is a function.
 * @example
 * const list = (descending: boolean) => pipe([1, 2, 3], when(descending, rev), collect);
 * list(true); // => [3, 2, 1]
 * list(false); // => [1, 2, 3]
 * @category Composing
 */
export function when<T, U>(
  condition: unknown,
  stage: (source: Iterable<T>) => Iterable<U>,
): (source: Iterable<T>) => Iterable<T | U> {
  checkWhen(condition, stage);
  return condition ? stage : unchanged;
}

function unchanged<T>(source: Iterable<T>): Iterable<T> {
  checkSource("when", source);
  return source;
}
