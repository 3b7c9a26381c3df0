import { FALLING, type Ordered } from "../../ordering/order.js";
import { checkRankCount } from "../../ordering/ranking.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { ranked } from "./ranked.js";

/**
 * Returns the `k` items with the greatest keys, the greatest first. Items with equal keys keep their order, and keys
 * of `undefined` and NaN come last.
 *
 * Cost: one call of `key` for each item, O(n log k) comparisons and O(k) memory.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @throws RangeError if `k` is neither a non-negative integer nor Infinity, or the source is known to be endless.
 * @example
 * pipe(["fig", "pear", "plum"], largestBy(2, (word) => word.length)); // => ["pear", "plum"]
 * @category Ordering
 */
export function largestBy<T>(
  k: number,
  key: (item: T) => Ordered,
): <U extends T>(source: Iterable<U> & Iterable<T>) => U[];
export function largestBy<T>(
  k: number,
  key: (item: T) => Ordered,
  ...more: unknown[]
): (source: Iterable<T>) => unknown[] {
  checkRankCount("largestBy", k);
  checkSyncFunction("largestBy", "key", key);
  refuseExtra("largestBy", more);
  return ranked("largestBy", k, FALLING, key);
}
