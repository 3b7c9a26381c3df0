import { FALLING, type Ordered } from "../../../ordering/order.js";
import { checkRankCount } from "../../../ordering/ranking.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import type { Awaitable, Source } from "../../core/types.js";
import { ranked } from "./ranked.js";

/**
 * @example
 * await pipe(["fig", "pear", "plum"], largestBy(2, async (word) => word.length)); // => ["pear", "plum"]
 */
export function largestBy<T>(
  k: number,
  key: (item: T) => Awaitable<Ordered>,
): <U extends T>(source: Source<U> & Source<T>) => Promise<U[]>;
export function largestBy<T>(
  k: number,
  key: (item: T) => Awaitable<Ordered>,
  ...more: unknown[]
): (source: Source<T>) => Promise<unknown[]> {
  checkRankCount("largestBy", k);
  checkFunction("largestBy", "key", key);
  refuseExtra("largestBy", more);
  return ranked("largestBy", k, FALLING, key);
}
