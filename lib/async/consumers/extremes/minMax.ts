import type { Ordered } from "../../../ordering/order.js";
import { refuseCallback } from "../../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { extremesOf } from "./extremesOf.js";

/**
 * @example
 * await pipe([2, 3, 1], minMax); // => [1, 3]
 */
export function minMax<T extends Ordered>(source: Source<T>): Promise<[min: T, max: T] | undefined>;
export function minMax<T extends Ordered>(
  source: Source<T>,
  ...more: unknown[]
): Promise<[min: T, max: T] | undefined> {
  refuseCallback("minMax", source, "minMaxBy or minMaxWith", more);
  return bareConsumer("minMax", source, (cursor, name) => extremesOf(cursor, name, (item) => item));
}
