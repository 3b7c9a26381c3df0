import type { KeepingStage } from "../../common/types.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Comparator } from "../../ordering/order.js";
import { sortWith } from "../../ordering/sort.js";
import type { ItemAt } from "../../ordering/sortByKeys.js";
import { Sorting } from "./sorting.js";

/**
 * Yields the items in the order of `compare`, which is negative if its first argument comes first. Ties keep their
 * order, and the source is left as it is. Unlike an array's `sort`, it lets `compare` place `undefined` too.
 *
 * Cost: the first pull buffers the whole source and makes O(n log n) calls of `compare`.
 *
 * @throws TypeError if `compare` is no function or an async one, or a second function follows it.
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
