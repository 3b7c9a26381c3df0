import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { FALLING, passOrder, type Ordered } from "../../ordering/order.js";
import { extremesOf } from "./extremesOf.js";

/**
 * Returns the results of `minBy` and `maxBy` as a pair, found in one pass, or `undefined` if the source is empty.
 *
 * Cost: one call of `key` for each item, O(1) memory.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(["bc", "a", "de", "f"], minMaxBy((word) => word.length)); // => ["a", "bc"]
 * @category Searching
 */
export function minMaxBy<T>(
  key: (item: T) => Ordered,
): <U extends T>(source: Iterable<U> & Iterable<T>) => [min: U, max: U] | undefined;
export function minMaxBy<T>(key: (item: T) => Ordered, ...more: unknown[]): (source: Iterable<T>) => unknown {
  checkSyncFunction("minMaxBy", "key", key);
  refuseExtra("minMaxBy", more);
  return consumer(MIN_MAX_BY, key);
}

const MIN_MAX_BY: ConsumerPlan<(item: never) => Ordered> = {
  name: "minMaxBy",
  read: (cursor, name, key) => extremesOf(cursor, name, passOrder(name), passOrder(name, FALLING), key),
};
