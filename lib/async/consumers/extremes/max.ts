import { FALLING, passOrder, type Ordered } from "../../../ordering/order.js";
import { refuseCallback } from "../../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { bestOf } from "./bestOf.js";

/**
 * Returns the greatest item, or `undefined` if there is none. The first of equals wins.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @example
 * await pipe([2, 3, 1], max); // => 3
 * @category Searching
 */
export function max<T extends Ordered>(source: Source<T>): Promise<T | undefined>;
export function max<T extends Ordered>(source: Source<T>, ...more: unknown[]): Promise<T | undefined> {
  refuseCallback("max", source, "maxBy or maxWith", more);
  return bareConsumer("max", source, (cursor, name) => bestOf(cursor, name, passOrder(name, FALLING)));
}
