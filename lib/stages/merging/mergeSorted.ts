import type { ItemOf } from "../../common/types.js";
import { keylessStage } from "../../core/keyless.js";
import type { Ordered } from "../../ordering/order.js";
import { mergeParts } from "./mergeParts.js";

/**
 * Merges an iterable of sorted iterables into one ascending sequence. It does not check that they are sorted. If items
 * are equal, the item from the earlier source comes first. The first pull opens every source. If the pipeline is closed
 * before that, the sources are closed as `flatten` closes its unreached parts.
 *
 * Cost: O(log k) comparisons for each item, with k sources. It buffers one item for each source. Once only one source
 * is left, pulls and advances go straight to it.
 *
 * @throws TypeError at the first pull if an item of `sources` is not iterable.
 * @example
 * pipe([[1, 4], [2, 3], range(3)], mergeSorted, collect); // => [0, 1, 1, 2, 2, 3, 4]
 * @category Merging
 * @function
 */
export const mergeSorted: <P extends Iterable<Ordered>>(sources: Iterable<P>) => Iterable<ItemOf<P>> =
  /* @__PURE__ */ keylessStage({
    name: "mergeSorted",
    isBare: true,
    readsParts: true,
    forCallback: "mergeSortedBy or mergeSortedWith",
    make: /* @__PURE__ */ mergeParts("mergeSorted"),
  });
