import { refuseCallback } from "../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import { FALLING, passOrder, type Ordered } from "../../ordering/order.js";
import { extremesOf } from "./extremesOf.js";

/**
 * Returns what `min` and `max` would, in one pass, or `undefined` if there is no item.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe([2, NaN, 3, 1], minMax); // => [1, 3]
 * pipe([7], minMax); // => [7, 7]
 * @category Searching
 */
export function minMax<T extends Ordered>(source: Iterable<T>): [min: T, max: T] | undefined;
export function minMax<T extends Ordered>(source: Iterable<T>, ...more: unknown[]): [min: T, max: T] | undefined {
  refuseCallback("minMax", source, "minMaxBy or minMaxWith", more);
  return bareConsumer("minMax", source, (cursor, name) =>
    extremesOf<T, unknown>(cursor, name, passOrder(name), passOrder(name, FALLING)),
  );
}
