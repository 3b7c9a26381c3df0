import { keylessStage } from "../../core/keyless.js";
import type { Ordered } from "../../ordering/order.js";
import { sortByKeys } from "../../ordering/sortByKeys.js";
import { Sorting } from "./sorting.js";

/**
 * Yields the items in natural order: that of `<`, with `null` first, arrays part by part, and `undefined`, NaN and
 * invalid dates last. Equal items keep their order, and the source is left as it is.
 *
 * Cost: the first pull buffers the whole source. Sorting takes O(n log n) time at most, and before `take`, `first` or
 * `nth` only the part that is wanted is put in order.
 *
 * @throws TypeError at the first pull if two items cannot be compared, as plain objects cannot.
 * @throws RangeError at the first pull if the source is known to be endless.
 * @example
 * pipe([10, NaN, 9, 100], sorted, collect); // => [9, 10, 100, NaN]
 * @category Ordering
 * @function
 */
export const sorted: <T extends Ordered>(source: Iterable<T>) => Iterable<T> = /* @__PURE__ */ keylessStage({
  name: "sorted",
  isBare: true,
  reading: "holds",
  forCallback: "sortedBy or sortedWith",
  make: (source, open) =>
    new Sorting("sorted", open(source), (items, limit) => sortByKeys("sorted", items, items, limit)),
});
