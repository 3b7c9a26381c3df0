import type { ItemOf } from "../../common/types.js";
import { keylessStage } from "../../core/keyless.js";
import type { Ordered } from "../../ordering/order.js";
import { mergeParts } from "./mergeParts.js";

/**
 * Merges an iterable of ascending iterables into one. Of equal items, the earlier source's comes first. The first pull
 * opens every source, and an exit before then closes them as `flatten` does. That they are sorted is not checked.
 *
 * Cost: O(log k) comparisons for each item of k sources, and one item held for each source. The last source left is
 * read and advanced directly.
 *
 * @throws TypeError at the first pull if one of the sources is not iterable.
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
