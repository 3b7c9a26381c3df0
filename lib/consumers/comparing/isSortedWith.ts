import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import type { Comparator } from "../../ordering/order.js";
import { isInOrder } from "./isInOrder.js";

/**
 * Returns whether the items are sorted by `compare`, which returns a number as for `Array.prototype.sort`. It stops at
 * the first item that is out of order.
 *
 * Cost: one call of `compare` for each pair of neighbours, until the result is known.
 *
 * @throws TypeError if `compare` is not a function or is async, or a second function follows it.
 * @example
 * pipe([3, 2, 2], isSortedWith((a, b) => b - a)); // => true
 * @category Comparing
 */
export function isSortedWith<T>(compare: Comparator<T>): (source: Iterable<T>) => boolean;
export function isSortedWith<T>(compare: Comparator<T>, ...more: unknown[]): (source: Iterable<T>) => boolean {
  checkSyncFunction("isSortedWith", "compare", compare);
  refuseExtra("isSortedWith", more);
  return consumer(IS_SORTED_WITH, compare);
}

const IS_SORTED_WITH: ConsumerPlan<Comparator<never>> = {
  name: "isSortedWith",
  read: (cursor, _name, compare) => isInOrder(cursor, compare),
};
