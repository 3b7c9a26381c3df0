import { passOrder, type Ordered } from "../../../ordering/order.js";
import { refuseCallback } from "../../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { isInOrder } from "./isInOrder.js";

/**
 * @example
 * await pipe([1, 1, 2], isSorted); // => true
 */
export function isSorted(source: Source<Ordered>): Promise<boolean>;
export function isSorted(source: Source<Ordered>, ...more: unknown[]): Promise<boolean> {
  refuseCallback("isSorted", source, "isSortedBy or isSortedWith", more);
  return bareConsumer("isSorted", source, (cursor) => isInOrder(cursor, passOrder("isSorted")));
}
