import type { KeepingStage } from "../../common/types.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";
import type { Ordered } from "../../ordering/order.js";
import { sortByKeys } from "../../ordering/sortByKeys.js";
import { Sorting } from "./sorting.js";

/**
 * Yields the items in the natural order of their keys. To sort by several keys, return an array from `key`. Wrap a key
 * or an element of that array in `descending` to reverse its order. The sort is stable, and does not change the source.
 *
 * Cost: the first pull buffers the whole source and calls `key` once for each item. Sorting takes O(n log n) time at
 * most. If `take`, `first` or `nth` follows, only the items that it needs are sorted.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @throws RangeError at the first pull if the source is known to be endless.
 * @example
 * pipe(["pear", "fig", "plum"], sortedBy((word) => word.length), collect); // => ["fig", "pear", "plum"]
 * pipe(["fig", "pear", "plum"], sortedBy((word) => [descending(word.length), word]), first); // => "pear"
 * @category Ordering
 */
export function sortedBy<T>(key: (item: T) => Ordered): KeepingStage<T>;
export function sortedBy<T>(key: (item: T) => Ordered, ...more: unknown[]): (source: Iterable<T>) => Iterable<T> {
  checkSyncFunction("sortedBy", "key", key);
  refuseExtra("sortedBy", more);
  return stage(SORTED_BY, key);
}

const SORTED_BY: StagePlan<ItemCallback> = {
  name: "sortedBy",
  reading: "holds",
  make: (source, open, key) =>
    new Sorting("sortedBy", open(source), (items, limit) => {
      const keys = items.map((item) => key(item));
      return sortByKeys("sortedBy", items, keys, limit);
    }),
};
