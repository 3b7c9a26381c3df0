import { refuseCallback } from "../../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { meanOf } from "./meanOf.js";

/**
 * Returns the mean of numbers, or `undefined` if there are none. Any other item rejects with a TypeError.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @example
 * await pipe([1, Promise.resolve(2)], mean); // => 1.5
 * @category Folding
 */
export function mean(source: Source<number>): Promise<number | undefined>;
export function mean(source: Source<number>, ...more: unknown[]): Promise<number | undefined> {
  refuseCallback("mean", source, "meanBy", more);
  return bareConsumer("mean", source, meanOf);
}
