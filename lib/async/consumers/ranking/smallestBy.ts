import { RISING, type Ordered } from "../../../ordering/order.js";
import { checkRankCount } from "../../../ordering/ranking.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import type { Awaitable, Source } from "../../core/types.js";
import { ranked } from "./ranked.js";

/**
 * Returns the `k` items with the least keys, the least first: what `sortedBy(key)` and `take(k)` would give.
 *
 * Cost: one call of `key` for each item, O(n log k) comparisons and O(k) memory.
 *
 * @throws TypeError if `key` is no function, or a second key follows it.
 * @throws RangeError if `k` is no whole number from 0 or Infinity, or the source is known to be endless.
 * @example
 * await pipe(["pear", "fig", "plum"], smallestBy(2, async (word) => word.length)); // => ["fig", "pear"]
 * @category Ordering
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
