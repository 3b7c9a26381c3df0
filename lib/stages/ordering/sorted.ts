import type { Ordered } from "../../ordering/order.js";
import { sortByKeys } from "../../ordering/sortByKeys.js";
import { refuseCallback } from "../../core/checks.js";
import { bareStage } from "../../core/stage.js";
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
 */
export function sorted<T extends Ordered>(source: Iterable<T>): Iterable<T>;
export function sorted<T extends Ordered>(source: Iterable<T>, ...more: unknown[]): Iterable<T> {
  refuseCallback("sorted", source, "sortedBy or sortedWith", more);
  return bareStage(
    { name: "sorted", reading: "holds" },
    source,
    (source, open) => new Sorting("sorted", open(source), (items, limit) => sortByKeys("sorted", items, items, limit)),
  );
}
