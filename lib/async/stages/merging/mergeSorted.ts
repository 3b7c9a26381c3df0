import type { Ordered } from "../../../ordering/order.js";
import { refuseCallback } from "../../../core/checks.js";
import { bareStage } from "../../core/stage.js";
import type { ItemOf, Source } from "../../core/types.js";
import { mergeParts } from "./mergeParts.js";

/**
 * Cost: {@inheritDoc} The sources are pulled one at a time. To read them concurrently, apply `prefetch` to each.
 * @example
 * await pipe([[1, 4], [2, 3]], mergeSorted, collect); // => [1, 2, 3, 4]
 */
export function mergeSorted<P extends Source<Ordered>>(sources: Source<P>): AsyncIterable<ItemOf<P>>;
export function mergeSorted(sources: Source<Source<unknown>>, ...more: unknown[]): AsyncIterable<unknown> {
  refuseCallback("mergeSorted", sources, "mergeSortedBy or mergeSortedWith", more);
  return bareStage({ name: "mergeSorted", readsParts: true }, sources, mergeParts("mergeSorted"));
}
