import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { comparison } from "./comparison.js";

/**
 * Like `cmp`, but orders each pair with `compare(item, otherItem)`. Returns −1, 0 or 1, whatever numbers `compare`
 * returns.
 *
 * Cost: one pull from each side for each pair, up to the first difference.
 *
 * @throws TypeError if `other` is not iterable, or `compare` is not a function or is async.
 * @throws TypeError if a second function follows `compare`.
 * @example
 * pipe(["a", "bcd"], cmpWith([1, 1], (word, length) => word.length - length)); // => 1
 * @category Comparing
 */
export function cmpWith<T, U>(other: Iterable<U>, compare: (a: T, b: U) => number): (source: Iterable<T>) => -1 | 0 | 1;
export function cmpWith<T, U>(
  other: Iterable<U>,
  compare: (a: T, b: U) => number,
  ...more: unknown[]
): (source: Iterable<T>) => -1 | 0 | 1 {
  checkSyncFunction("cmpWith", "compare", compare);
  refuseExtra("cmpWith", more);
  return comparison("cmpWith", other, compare, (order) => order);
}
