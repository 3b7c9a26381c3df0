import { checkFunction, refuseExtra } from "../../../core/checks.js";
import type { Ordered } from "../../../ordering/order.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, ItemOf, Source } from "../../core/types.js";
import { mergeParts } from "./mergeParts.js";

/**
 * Is `mergeSorted` for sources that are sorted by `key`.
 *
 * Cost: O(log k) comparisons and one call of `key` for each item of k sources.
 *
 * @throws TypeError if `key` is no function, or a second key follows it.
 * @example
 * await pipe([["a", "ccc"], ["bb"]], mergeSortedBy(async (word) => word.length), collect); // => ["a", "bb", "ccc"]
 * @category Merging
 */
export function mergeSortedBy<P extends Source<unknown>>(
  key: (item: ItemOf<P>) => Awaitable<Ordered>,
): (sources: Source<P>) => AsyncIterable<ItemOf<P>>;
export function mergeSortedBy<T>(
  key: (item: T) => Awaitable<Ordered>,
): <P extends Source<T>>(sources: Source<P>) => AsyncIterable<ItemOf<P>>;
export function mergeSortedBy<T>(
  key: (item: T) => Awaitable<Ordered>,
  ...more: unknown[]
): (sources: Source<Source<T>>) => AsyncIterable<unknown> {
  checkFunction("mergeSortedBy", "key", key);
  refuseExtra("mergeSortedBy", more);
  return stage({ name: "mergeSortedBy", readsParts: true }, mergeParts<T, Ordered>("mergeSortedBy", undefined, key));
}
