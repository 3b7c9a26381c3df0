import { passOrder, type Ordered } from "../../../ordering/order.js";
import { refuseCallback } from "../../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { bestOf } from "./bestOf.js";

/**
 * @example
 * await pipe([2, 3, 1], min); // => 1
 */
export function min<T extends Ordered>(source: Source<T>): Promise<T | undefined>;
export function min<T extends Ordered>(source: Source<T>, ...more: unknown[]): Promise<T | undefined> {
  refuseCallback("min", source, "minBy or minWith", more);
  return bareConsumer("min", source, (cursor, name) => bestOf(cursor, name, passOrder(name)));
}
