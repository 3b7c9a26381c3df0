import type { KeepingStage } from "../../common/types.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Comparator } from "../../ordering/order.js";
import { sortWith } from "../../ordering/sort.js";
import type { ItemAt } from "../../ordering/sortByKeys.js";
import { Sorting } from "./sorting.js";

/**
 * Yields the items sorted by `compare`, which returns a negative number if its first argument comes first. The sort is
 * stable, and does not change the source. Unlike `Array.prototype.sort`, it also passes `undefined` items to `compare`.
 *
 * Cost: the first pull buffers the whole source and makes O(n log n) calls of `compare`.
 *
 * @throws TypeError if `compare` is not a function or is async, or a second function follows it.
 * @throws RangeError at the first pull if the source is known to be endless.
 * @example
 * pipe([1, 3, 2], sortedWith((a, b) => b - a), collect); // => [3, 2, 1]
 * @category Ordering
 */
export function sortedWith<T>(compare: Comparator<T>): KeepingStage<T>;
export function sortedWith<T>(compare: Comparator<T>, ...more: unknown[]): (source: Iterable<T>) => Iterable<T> {
  checkSyncFunction("sortedWith", "compare", compare);
  refuseExtra("sortedWith", more);
  function sort(items: T[]): ItemAt<T> {
    const inOrder = sortWith(items, compare);
    return (index) => inOrder[index] as T;
  }
  return stage({
    name: "sortedWith",
    reading: "holds",
    make: (source, open) => new Sorting("sortedWith", open(source), sort),
  });
}
