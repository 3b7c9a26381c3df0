import { passOrder, type Ordered } from "../../ordering/order.js";
import { refuseCallback } from "../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import { bestOf } from "./bestOf.js";

/**
 * Returns the least item in natural order, or `undefined` if there is none. The first of equals wins. `null` is less than
 * any value, and `undefined` and NaN win only when there is nothing else.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe([NaN, 3, 1, 2], min); // => 1
 * @category Searching
 */
export function min<T extends Ordered>(source: Iterable<T>): T | undefined;
export function min<T extends Ordered>(source: Iterable<T>, ...more: unknown[]): T | undefined {
  refuseCallback("min", source, "minBy or minWith", more);
  return bareConsumer("min", source, (cursor, name) => bestOf(cursor, name, passOrder(name)));
}
