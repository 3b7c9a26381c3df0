import { refuseCallback } from "../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import { meanOf } from "./meanOf.js";

/**
 * Returns the sum of the numbers divided by their count, or `undefined` if there are none.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws TypeError if an item is no number.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe([1, 2, 6], mean); // => 3
 * pipe([], mean); // => undefined
 * @category Folding
 */
export function mean(source: Iterable<number>): number | undefined;
export function mean(source: Iterable<number>, ...more: unknown[]): number | undefined {
  refuseCallback("mean", source, "meanBy", more);
  return bareConsumer("mean", source, meanOf);
}
