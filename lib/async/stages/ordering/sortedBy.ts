import type { Ordered } from "../../../ordering/order.js";
import { sortByKeys, type ItemAt } from "../../../ordering/sortByKeys.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import { awaited, type Task } from "../../core/task.js";
import type { Awaitable, KeepingStage, Source } from "../../core/types.js";
import { isThenable } from "../../core/wait.js";
import { Sorting } from "./sorting.js";

/**
 * @example
 * await pipe(["ab", "c"], sortedBy(async (word) => word.length), collect); // => ["c", "ab"]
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
