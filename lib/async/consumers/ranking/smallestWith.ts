import { checkRankCount } from "../../../ordering/ranking.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import type { AsyncComparator, Source } from "../../core/types.js";
import { rankedWith } from "./rankedWith.js";

/**
 * Cost: {@inheritDoc} Each call of `compare` is awaited before the next.
 * @example
 * await pipe(["pear", "fig", "plum"], smallestWith(2, async (a, b) => a.length - b.length)); // => ["fig", "pear"]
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
