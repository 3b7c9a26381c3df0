import { checkFunction, refuseExtra } from "../../../core/checks.js";
import type { Ordered } from "../../../ordering/order.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, ItemOf, Source } from "../../core/types.js";
import { mergeParts } from "./mergeParts.js";

/**
 * @example
 * await pipe([["a", "ccc"], ["bb"]], mergeSortedBy(async (word) => word.length), collect); // => ["a", "bb", "ccc"]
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
