import { keylessStage } from "../../core/keyless.js";
import type { Ordered } from "../../ordering/order.js";
import { sortByKeys } from "../../ordering/sortByKeys.js";
import { Sorting } from "./sorting.js";

/**
 * Yields the items in natural order. That is the order of `<`, except that `null` comes first, arrays are compared
 * element by element, and `undefined`, NaN and invalid dates come last. The sort is stable, and does not change the
 * source.
 *
 * Cost: the first pull buffers the whole source. Sorting takes O(n log n) time at most. If `take`, `first` or `nth`
 * follows, only the items that it needs are sorted.
 *
 * @throws TypeError at the first pull if two items cannot be compared, such as two plain objects.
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
