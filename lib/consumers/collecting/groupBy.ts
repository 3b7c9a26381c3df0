import { addToGroup } from "../../common/collections.js";
import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { checkFits } from "../../core/exhaust.js";
import type { ItemCallback } from "../../core/plan.js";

/**
 * Returns a Map from each key to an array of the items that have it. Keys are in order of first appearance, and each
 * array is in source order.
 *
 * Cost: one call of `key` for each item, O(n) memory.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @throws RangeError if the source is known to be endless, or too long for an array.
 * @example
 * pipe(["a", "bc", "d"], groupBy((word) => word.length)); // => new Map([[1, ["a", "d"]], [2, ["bc"]]])
 * @category Collecting
 */
export function groupBy<T, K, Then = never>(
  key: (item: T) => NoPromise<Then, K>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => Map<K, U[]>;
export function groupBy<T, K>(key: (item: T) => K, ...more: unknown[]): (source: Iterable<T>) => Map<K, T[]> {
  checkSyncFunction("groupBy", "key", key);
  refuseExtra("groupBy", more);
  return consumer(GROUP_BY, key);
}

const GROUP_BY: ConsumerPlan<ItemCallback> = {
  name: "groupBy",
  read(cursor, name, key) {
    checkFits(name, cursor);
    const groups = new Map<unknown, never[]>();
    for (let item; !isEnd((item = cursor.pull()));) addToGroup(groups, key(item), item);
    return groups;
  },
};
