import type { Ordered } from "../../../ordering/order.js";
import { sortByKeys, type ItemAt } from "../../../ordering/sortByKeys.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import { awaited, type Task } from "../../core/task.js";
import type { Awaitable, KeepingStage, Source } from "../../core/types.js";
import { isThenable } from "../../core/wait.js";
import { Sorting } from "./sorting.js";

/**
 * Yields the items in the natural order of their keys, stably.
 *
 * Cost: O(n log n) at most, and one call of `key` for each item. It buffers the source at the first pull, and puts in
 * order only the part that is wanted.
 *
 * @throws TypeError if `key` is no function, or a second key follows it.
 * @example
 * await pipe(["ab", "c"], sortedBy(async (word) => word.length), collect); // => ["c", "ab"]
 * @category Ordering
 */
export function sortedBy<T>(key: (item: T) => Awaitable<Ordered>): KeepingStage<T>;
export function sortedBy<T>(
  key: (item: T) => Awaitable<Ordered>,
  ...more: unknown[]
): (source: Source<T>) => AsyncIterable<T> {
  checkFunction("sortedBy", "key", key);
  refuseExtra("sortedBy", more);
  function* sort(items: T[], limit: number): Task<ItemAt<T>> {
    const keys = [];
    for (const item of items) {
      const itemKey = key(item);
      keys.push(isThenable(itemKey) ? yield* awaited(itemKey) : itemKey);
    }
    return sortByKeys("sortedBy", items, keys, limit);
  }
  return stage({ name: "sortedBy", reading: "holds" }, (source, open) => new Sorting("sortedBy", open(source), sort));
}
