import type { Comparator } from "../../ordering/order.js";
import { checkRankCount } from "../../ordering/ranking.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { ranked } from "./ranked.js";

/**
 * Returns the `k` items that `compare` puts first. The result is the same as from `sortedWith(compare)`, `take(k)` and
 * `collect`.
 *
 * Cost: O(n log k) calls of `compare` and O(k) memory.
 *
 * @throws TypeError if `compare` is not a function or is async, or a second function follows it.
 * @throws RangeError if `k` is neither a non-negative integer nor Infinity, or the source is known to be endless.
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
