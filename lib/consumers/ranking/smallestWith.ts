import type { Comparator } from "../../ordering/order.js";
import { checkRankCount } from "../../ordering/ranking.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { ranked } from "./ranked.js";

/**
 * Returns the `k` items that `compare` puts first: what `sortedWith(compare)` and `take(k)` would give.
 *
 * Cost: O(n log k) calls of `compare` and O(k) memory.
 *
 * @throws TypeError if `compare` is no function or an async one, or a second function follows it.
 * @throws RangeError if `k` is no whole number from 0 or Infinity, or the source is known to be endless.
 * @example
 * pipe(["pear", "fig", "plum"], smallestWith(2, (a, b) => a.length - b.length)); // => ["fig", "pear"]
 * @category Ordering
 */
export function smallestWith<T>(
  k: number,
  compare: Comparator<T>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => U[];
export function smallestWith<T>(
  k: number,
  compare: Comparator<T>,
  ...more: unknown[]
): (source: Iterable<T>) => unknown[] {
  checkRankCount("smallestWith", k);
  checkSyncFunction("smallestWith", "compare", compare);
  refuseExtra("smallestWith", more);
  return ranked("smallestWith", k, compare);
}
