import type { ItemOf } from "../../common/types.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Ordered } from "../../ordering/order.js";
import { mergeParts } from "./mergeParts.js";

/**
 * Like {@link mergeSorted}, for sources that are sorted by `key` in ascending order.
 *
 * Cost: the same as `mergeSorted`, plus one call of `key` for each item until only one source is left.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @example
 * pipe([["a", "ccc"], ["b", "dd"]], mergeSortedBy((word) => word.length), collect); // => ["a", "b", "dd", "ccc"]
 * @category Merging
 */
export function mergeSortedBy<P extends Iterable<unknown>>(
  key: (item: ItemOf<P>) => Ordered,
): (sources: Iterable<P>) => Iterable<ItemOf<P>>;
export function mergeSortedBy<T>(
  key: (item: T) => Ordered,
): <P extends Iterable<T>>(sources: Iterable<P>) => Iterable<ItemOf<P>>;
export function mergeSortedBy<T>(
  key: (item: T) => Ordered,
  ...more: unknown[]
): (sources: Iterable<Iterable<T>>) => Iterable<unknown> {
  checkSyncFunction("mergeSortedBy", "key", key);
  refuseExtra("mergeSortedBy", more);
  return stage({ name: "mergeSortedBy", readsParts: true, make: mergeParts("mergeSortedBy", undefined, key) });
}
