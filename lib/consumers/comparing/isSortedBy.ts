import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { passOrder, type Ordered } from "../../ordering/order.js";
import { isInOrder } from "./isInOrder.js";

/**
 * Returns whether the items' keys are in natural order. It stops at the first key that is out of order.
 *
 * Cost: one call of `key` for each item, until the result is known.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @example
 * pipe(["z", "ab", "cd"], isSortedBy((word) => word.length)); // => true
 * @category Comparing
 */
export function isSortedBy<T>(key: (item: T) => Ordered): (source: Iterable<T>) => boolean;
export function isSortedBy<T>(key: (item: T) => Ordered, ...more: unknown[]): (source: Iterable<T>) => boolean {
  checkSyncFunction("isSortedBy", "key", key);
  refuseExtra("isSortedBy", more);
  return consumer(IS_SORTED_BY, key);
}

const IS_SORTED_BY: ConsumerPlan<(item: never) => Ordered> = {
  name: "isSortedBy",
  read: (cursor, _name, key) => isInOrder(cursor, passOrder("isSortedBy"), key),
};
