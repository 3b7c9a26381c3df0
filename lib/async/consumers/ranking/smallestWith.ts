import { checkRankCount } from "../../../ordering/ranking.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import type { AsyncComparator, Source } from "../../core/types.js";
import { rankedWith } from "./rankedWith.js";

/**
 * Returns the `k` items that `compare` puts first: what `sortedWith(compare)` and `take(k)` would give.
 *
 * Cost: O(n log k) calls of `compare`, one at a time, and O(k) memory.
 *
 * @throws TypeError if `compare` is no function, or a second function follows it.
 * @throws RangeError if `k` is no whole number from 0 or Infinity, or the source is known to be endless.
 * @example
 * await pipe(["pear", "fig", "plum"], smallestWith(2, async (a, b) => a.length - b.length)); // => ["fig", "pear"]
 * @category Ordering
 */
export function smallestWith<T>(
  k: number,
  compare: AsyncComparator<T>,
): <U extends T>(source: Source<U> & Source<T>) => Promise<U[]>;
export function smallestWith<T>(
  k: number,
  compare: AsyncComparator<T>,
  ...more: unknown[]
): (source: Source<T>) => Promise<unknown[]> {
  checkRankCount("smallestWith", k);
  checkFunction("smallestWith", "compare", compare);
  refuseExtra("smallestWith", more);
  return rankedWith("smallestWith", k, compare);
}
