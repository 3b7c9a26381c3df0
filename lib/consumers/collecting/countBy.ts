import { addToCount } from "../../common/collections.js";
import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";
import type { ItemCallback } from "../../core/plan.js";

/**
 * Returns a Map from each key to the number of items that have it. Keys are in order of first appearance.
 *
 * Cost: one call of `key` for each item, and memory for the distinct keys.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(["a", "bc", "d"], countBy((word) => word.length)); // => new Map([[1, 2], [2, 1]])
 * @category Collecting
 */
export function countBy<T, K, Then = never>(
  key: (item: T) => NoPromise<Then, K>,
): (source: Iterable<T>) => Map<K, number>;
export function countBy<T, K>(key: (item: T) => K, ...more: unknown[]): (source: Iterable<T>) => Map<K, number> {
  checkSyncFunction("countBy", "key", key);
  refuseExtra("countBy", more);
  return consumer(COUNT_BY, key);
}

const COUNT_BY: ConsumerPlan<ItemCallback> = {
  name: "countBy",
  read(cursor, name, key) {
    checkFinite(name, cursor);
    const counts = new Map<unknown, number>();
    for (let item; !isEnd((item = cursor.pull()));) addToCount(counts, key(item));
    return counts;
  },
};
