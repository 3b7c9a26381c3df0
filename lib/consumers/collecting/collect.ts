import { bareConsumer } from "../../core/consumer.js";
import { drain } from "../../core/exhaust.js";

/**
 * Returns the items in a new array.
 *
 * Cost: O(n) time and memory.
 *
 * @throws RangeError if the source is known to be endless, or too long for an array.
 * @example
 * pipe("abc", collect); // => ["a", "b", "c"]
 * @category Collecting
 */
export function collect<T>(source: Iterable<T>): T[] {
  return bareConsumer("collect", source, drain);
}
