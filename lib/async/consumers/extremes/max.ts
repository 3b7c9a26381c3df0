import { FALLING, passOrder, type Ordered } from "../../../ordering/order.js";
import { refuseCallback } from "../../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { bestOf } from "./bestOf.js";

/**
 * @example
 * await pipe([2, 3, 1], max); // => 3
 */
export function max<T extends Ordered>(source: Source<T>): Promise<T | undefined>;
export function max<T extends Ordered>(source: Source<T>, ...more: unknown[]): Promise<T | undefined> {
  refuseCallback("max", source, "maxBy or maxWith", more);
  return bareConsumer("max", source, (cursor, name) => bestOf(cursor, name, passOrder(name, FALLING)));
}
