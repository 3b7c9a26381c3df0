import { refuseCallback } from "../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import { passOrder, type Ordered } from "../../ordering/order.js";
import { isInOrder } from "./isInOrder.js";

/**
 * Tells whether the items are in natural order, and stops at the first that is not. Equal neighbours are in order.
 *
 * Cost: one pull for each item up to the answer.
 *
 * @example
 * pipe([1, 2, 2, NaN], isSorted); // => true
 * pipe("ba", isSorted); // => false
 * @category Comparing
 */
export function isSorted(source: Iterable<Ordered>): boolean;
export function isSorted(source: Iterable<Ordered>, ...more: unknown[]): boolean {
  refuseCallback("isSorted", source, "isSortedBy or isSortedWith", more);
  return bareConsumer("isSorted", source, (cursor) => isInOrder(cursor, passOrder("isSorted")));
}
