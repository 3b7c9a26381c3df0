import { RISING, type Ordered } from "../../ordering/order.js";
import { checkRankCount } from "../../ordering/ranking.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { ranked } from "./ranked.js";

/**
 * Returns the `k` items with the least keys, the least first. The result is the same as from `sortedBy(key)`, `take(k)`
 * and `collect`.
 *
 * Cost: one call of `key` for each item, O(n log k) comparisons and O(k) memory.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @throws RangeError if `k` is neither a non-negative integer nor Infinity, or the source is known to be endless.
 * @example
 * pipe(["pear", "fig", "plum"], smallestBy(2, (word) => word.length)); // => ["fig", "pear"]
 * @category Ordering
 */
export function smallestBy<T>(
  k: number,
  key: (item: T) => Ordered,
): <U extends T>(source: Iterable<U> & Iterable<T>) => U[];
export function smallestBy<T>(
  k: number,
  key: (item: T) => Ordered,
  ...more: unknown[]
): (source: Iterable<T>) => unknown[] {
  checkRankCount("smallestBy", k);
  checkSyncFunction("smallestBy", "key", key);
  refuseExtra("smallestBy", more);
  return ranked("smallestBy", k, RISING, key);
}
