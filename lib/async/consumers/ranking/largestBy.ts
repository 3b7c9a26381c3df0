import { FALLING, type Ordered } from "../../../ordering/order.js";
import { checkRankCount } from "../../../ordering/ranking.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import type { Awaitable, Source } from "../../core/types.js";
import { ranked } from "./ranked.js";

/**
 * Returns the `k` items with the greatest keys, the greatest first. Items with equal keys keep their order, and keys
 * of `undefined` and NaN come last.
 *
 * Cost: one call of `key` for each item, O(n log k) comparisons and O(k) memory.
 *
 * @throws TypeError if `key` is no function, or a second key follows it.
 * @throws RangeError if `k` is no whole number from 0 or Infinity, or the source is known to be endless.
 * @example
 * await pipe(["fig", "pear", "plum"], largestBy(2, async (word) => word.length)); // => ["pear", "plum"]
 * @category Ordering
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
