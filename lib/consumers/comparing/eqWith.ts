import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { comparison } from "./comparison.js";

/**
 * Like `eq`, but compares each pair with `equals(item, otherItem)`.
 *
 * Cost: one pull from each side for each pair, up to the first difference.
 *
 * @throws TypeError if `other` is not iterable, or `equals` is not a function or is async.
 * @example
 * pipe("abc", eqWith("ABC", (a, b) => a.toUpperCase() === b)); // => true
 * @category Comparing
 */
export function eqWith<T, U, Then = never>(
  other: Iterable<U>,
  equals: (a: T, b: U) => NoPromise<Then>,
): (source: Iterable<T>) => boolean {
  checkSyncFunction("eqWith", "equals", equals);
  return comparison(
    "eqWith",
    other,
    (a: T, b) => (equals(a, b) ? 0 : 1),
    (order) => order === 0,
  );
}
