import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { passOrder, type Ordered } from "../../../ordering/order.js";
import { consumer } from "../../core/consumer.js";
import type { Awaitable, Source } from "../../core/types.js";
import { isInOrder } from "./isInOrder.js";

/**
 * @example
 * await pipe(["b", "aa"], isSortedBy(async (word) => word.length)); // => true
 */
export function isSortedBy<T>(key: (item: T) => Awaitable<Ordered>): (source: Source<T>) => Promise<boolean>;
export function isSortedBy<T>(
  key: (item: T) => Awaitable<Ordered>,
  ...more: unknown[]
): (source: Source<T>) => Promise<boolean> {
  checkFunction("isSortedBy", "key", key);
  refuseExtra("isSortedBy", more);
  return consumer({ name: "isSortedBy" }, (cursor) => isInOrder(cursor, passOrder("isSortedBy"), key));
}
