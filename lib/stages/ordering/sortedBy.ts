import { compareNatural, type Ordered } from "../../common/ordering/order.js";
import { sortByKeys } from "../../common/ordering/sort.js";
import type { KeepingStage } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import { stage } from "../../core/stage.js";
import { Sorting } from "./sorting.js";

/**
 * Yields the items in the order of their keys under `<`. Keys that are NaN or invalid dates come last.
 * Items with equal keys keep their order, and the source is left as it is.
 *
 * Cost: the first pull buffers the whole source, calls `key` once for each item and makes O(n log n) comparisons.
 *
 * @throws TypeError if `key` is no function.
 * @throws RangeError at the first pull if the source is known to be endless.
 * @example
 * pipe(["pear", "fig", "plum"], sortedBy((word) => word.length), collect); // => ["fig", "pear", "plum"]
 * @category Ordering
 */
export function sortedBy<T>(key: (item: T) => Ordered): KeepingStage<T>;
export function sortedBy<T>(key: (item: T) => Ordered): (source: Iterable<T>) => Iterable<T> {
  checkFunction("sortedBy", "key", key);
  function sort(items: T[]): T[] {
    const keys = items.map((item) => key(item));
    return sortByKeys(items, keys, compareNatural);
  }
  return stage("sortedBy", (source, open) => new Sorting("sortedBy", open(source), sort));
}
