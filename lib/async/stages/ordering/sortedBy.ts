import { passOrder, type Ordered } from "../../../common/ordering/order.js";
import { sortWithKeys } from "../../../common/ordering/sort.js";
import { checkFunction } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import { awaited, type Task } from "../../core/task.js";
import type { Awaitable, KeepingStage, Source } from "../../core/types.js";
import { sorting } from "./sorting.js";

/**
 * Yields the items in the natural order of their keys, stably.
 *
 * Cost: O(n log n), and one call of `key` for each item. It buffers the source at the first pull.
 *
 * @throws TypeError if `key` is no function.
 * @example
 * await pipe(["ab", "c"], sortedBy(async (word) => word.length), collect); // => ["c", "ab"]
 * @category Ordering
 */
export function sortedBy<T>(key: (item: T) => Awaitable<Ordered>): KeepingStage<T>;
export function sortedBy<T>(key: (item: T) => Awaitable<Ordered>): (source: Source<T>) => AsyncIterable<T> {
  checkFunction("sortedBy", "key", key);
  function* sort(items: T[]): Task<T[]> {
    const keys = [];
    for (const item of items) keys.push(yield* awaited(key(item)));
    return sortWithKeys(items, keys, passOrder("sortedBy"));
  }
  return stage({ name: "sortedBy" }, (source, open) => sorting("sortedBy", open(source), sort));
}
