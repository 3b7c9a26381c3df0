import { RISING, type Ordered } from "../../../ordering/order.js";
import { checkRankCount } from "../../../ordering/ranking.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import type { Awaitable, Source } from "../../core/types.js";
import { ranked } from "./ranked.js";

/**
 * @example
 * await pipe(["pear", "fig", "plum"], smallestBy(2, async (word) => word.length)); // => ["fig", "pear"]
 */
export function smallestBy<T>(
  k: number,
  key: (item: T) => Awaitable<Ordered>,
): <U extends T>(source: Source<U> & Source<T>) => Promise<U[]>;
export function smallestBy<T>(
  k: number,
  key: (item: T) => Awaitable<Ordered>,
  ...more: unknown[]
): (source: Source<T>) => Promise<unknown[]> {
  checkRankCount("smallestBy", k);
  checkFunction("smallestBy", "key", key);
  refuseExtra("smallestBy", more);
  return ranked("smallestBy", k, RISING, key);
}
