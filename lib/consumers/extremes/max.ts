import { FALLING, passOrder, type Ordered } from "../../ordering/order.js";
import { refuseCallback } from "../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import { bestOf } from "./bestOf.js";

/**
 * Returns the greatest item in natural order, or `undefined` if there is none. The first of equals wins. `undefined` and
 * NaN win only when there is nothing else.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe([NaN, 3, 1, 2], max); // => 3
 * @category Searching
 */
export function max<T extends Ordered>(source: Iterable<T>): T | undefined;
export function max<T extends Ordered>(source: Iterable<T>, ...more: unknown[]): T | undefined {
  refuseCallback("max", source, "maxBy or maxWith", more);
  return bareConsumer("max", source, (cursor, name) => bestOf(cursor, name, passOrder(name, FALLING)));
}
