import type { Comparator } from "../../ordering/order.js";
import { checkRankCount, reversed } from "../../ordering/ranking.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { ranked } from "./ranked.js";

/**
 * Returns the `k` items that are greatest by `compare`, the greatest first. Ties keep their order.
 *
 * Cost: O(n log k) calls of `compare` and O(k) memory.
 *
 * @throws TypeError if `compare` is not a function or is async, or a second function follows it.
 * @throws RangeError if `k` is neither a non-negative integer nor Infinity, or the source is known to be endless.
 * @example
 * pipe(["fig", "pear", "plum"], largestWith(2, (a, b) => a.length - b.length)); // => ["pear", "plum"]
 * @category Ordering
 */
export function largestWith<T>(
  k: number,
  compare: Comparator<T>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => U[];
export function largestWith<T>(
  k: number,
  compare: Comparator<T>,
  ...more: unknown[]
): (source: Iterable<T>) => unknown[] {
  checkRankCount("largestWith", k);
  checkSyncFunction("largestWith", "compare", compare);
  refuseExtra("largestWith", more);
  return ranked("largestWith", k, reversed(compare));
}
