import { checkRankCount, reversed } from "../../../ordering/ranking.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import type { AsyncComparator, Source } from "../../core/types.js";
import { rankedWith } from "./rankedWith.js";

/**
 * Returns the `k` items that are greatest by `compare`, the greatest first. Ties keep their order.
 *
 * Cost: O(n log k) calls of `compare`, one at a time, and O(k) memory.
 *
 * @throws TypeError if `compare` is no function, or a second function follows it.
 * @throws RangeError if `k` is no whole number from 0 or Infinity, or the source is known to be endless.
 * @example
 * await pipe(["fig", "pear", "plum"], largestWith(2, async (a, b) => a.length - b.length)); // => ["pear", "plum"]
 * @category Ordering
 */
export function largestWith<T>(
  k: number,
  compare: AsyncComparator<T>,
): <U extends T>(source: Source<U> & Source<T>) => Promise<U[]>;
export function largestWith<T>(
  k: number,
  compare: AsyncComparator<T>,
  ...more: unknown[]
): (source: Source<T>) => Promise<unknown[]> {
  checkRankCount("largestWith", k);
  checkFunction("largestWith", "compare", compare);
  refuseExtra("largestWith", more);
  return rankedWith("largestWith", k, reversed(compare));
}
