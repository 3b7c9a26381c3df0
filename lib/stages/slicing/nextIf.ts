import { checkSyncFunction } from "../../core/checks.js";
import type { KeepingStage, NarrowingStage, NoPromise } from "../../common/types.js";
import { runWhile } from "./leadingRun.js";

/**
 * Yields the leading items that `predicate` accepts. If the source is a `peekable` handle, it keeps the rejected item
 * and stays open, even if `predicate` throws. Any other source is closed, as by `takeWhile`.
 *
 * Cost: one call of `predicate` for each item, and one for the rejected item.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * const numbers = peekable([1, 2, 10, 3]);
 * pipe(numbers, nextIf((x) => x < 5), collect); // => [1, 2]
 * numbers.peek(); // => 10
 * @category Lookahead
 */
export function nextIf<T, S extends T>(predicate: (item: T) => item is S): NarrowingStage<T, S>;
export function nextIf<T, Then = never>(predicate: (item: T) => NoPromise<Then>): KeepingStage<T>;
export function nextIf<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => Iterable<unknown> {
  checkSyncFunction("nextIf", "predicate", predicate);
  return runWhile("nextIf", predicate);
}
