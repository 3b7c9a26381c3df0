import type { Ordered } from "../../../ordering/order.js";
import { refuseCallback } from "../../../core/checks.js";
import { bareStage } from "../../core/stage.js";
import type { ItemOf, Source } from "../../core/types.js";
import { mergeParts } from "./mergeParts.js";

/**
 * Merges sorted sources into one, in natural order. Ties go to the earlier source. Sources that it has not yet opened
 * are closed as in `flatten`.
 *
 * Cost: O(log k) comparisons for each item of k sources, and one item held for each. Sources are pulled one at a time;
 * `prefetch` lets them work together.
 *
 * @example
 * await pipe([[1, 4], [2, 3]], mergeSorted, collect); // => [1, 2, 3, 4]
 * @category Merging
 */
export function mergeSorted<P extends Source<Ordered>>(sources: Source<P>): AsyncIterable<ItemOf<P>>;
export function mergeSorted(sources: Source<Source<unknown>>, ...more: unknown[]): AsyncIterable<unknown> {
  refuseCallback("mergeSorted", sources, "mergeSortedBy or mergeSortedWith", more);
  return bareStage({ name: "mergeSorted", readsParts: true }, sources, mergeParts("mergeSorted"));
}
