import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { passOrder, type Ordered } from "../../../ordering/order.js";
import { consumer } from "../../core/consumer.js";
import type { Awaitable, Source } from "../../core/types.js";
import { isInOrder } from "./isInOrder.js";

/**
 * Tells whether the items' keys are in natural order.
 *
 * Cost: one call of `key` for each item, up to the first that is out of order.
 *
 * @throws TypeError if `key` is no function, or a second key follows it.
 * @example
 * await pipe(["b", "aa"], isSortedBy(async (word) => word.length)); // => true
 * @category Comparing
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
