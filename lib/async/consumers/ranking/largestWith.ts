import { checkRankCount, reversed } from "../../../ordering/ranking.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import type { AsyncComparator, Source } from "../../core/types.js";
import { rankedWith } from "./rankedWith.js";

/**
 * Cost: {@inheritDoc} Each call of `compare` is awaited before the next.
 * @example
 * await pipe(["fig", "pear", "plum"], largestWith(2, async (a, b) => a.length - b.length)); // => ["pear", "plum"]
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
