import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import type { ItemCallback } from "../../core/plan.js";
import { fill } from "./fill.js";

/**
 * Returns a Map from each key to the last item that has it. Keys are in order of first appearance.
 *
 * Cost: one call of `key` for each item, and memory for the distinct keys.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(["a", "bc", "d"], keyBy((word) => word.length)); // => new Map([[1, "d"], [2, "bc"]])
 * @category Collecting
 */
export function keyBy<T, K, Then = never>(
  key: (item: T) => NoPromise<Then, K>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => Map<K, U>;
export function keyBy<T, K>(key: (item: T) => K, ...more: unknown[]): (source: Iterable<T>) => Map<K, T> {
  checkSyncFunction("keyBy", "key", key);
  refuseExtra("keyBy", more);
  return consumer(KEY_BY, key);
}

const KEY_BY: ConsumerPlan<ItemCallback> = {
  name: "keyBy",
  read: (cursor, name, key) => fill(cursor, name, new Map(), (items, item) => items.set(key(item), item)),
};
