import type { ItemOf } from "../../common/types.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Comparator } from "../../ordering/order.js";
import { mergeParts } from "./mergeParts.js";

/**
 * Like {@link mergeSorted}, for sources that are sorted by `compare`.
 *
 * Cost: O(log k) calls of `compare` for each item, with k sources. It buffers one item for each source.
 *
 * @throws TypeError if `compare` is not a function or is async, or a second function follows it.
 * @example
 * pipe([[5, 1], [4, 2]], mergeSortedWith((a, b) => b - a), collect); // => [5, 4, 2, 1]
 * @category Merging
 */
export function mergeSortedWith<P extends Iterable<unknown>>(
  compare: Comparator<ItemOf<P>>,
): (sources: Iterable<P>) => Iterable<ItemOf<P>>;
export function mergeSortedWith<T>(
  compare: Comparator<T>,
): <P extends Iterable<T>>(sources: Iterable<P>) => Iterable<ItemOf<P>>;
export function mergeSortedWith<T>(
  compare: Comparator<T>,
  ...more: unknown[]
): (sources: Iterable<Iterable<T>>) => Iterable<unknown> {
  checkSyncFunction("mergeSortedWith", "compare", compare);
  refuseExtra("mergeSortedWith", more);
  return stage({ name: "mergeSortedWith", readsParts: true, make: mergeParts<T, T>("mergeSortedWith", compare) });
}
