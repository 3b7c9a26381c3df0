import { bareConsumer } from "../../core/consumer.js";
import { addToSet } from "../../common/collections.js";
import { fill } from "./fill.js";

/**
 * Returns the items in a new Set.
 *
 * Cost: O(n) time, and memory for the distinct items.
 *
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe("abca", toSet); // => new Set(["a", "b", "c"])
 * @category Collecting
 */
export function toSet<T>(source: Iterable<T>): Set<T> {
  return bareConsumer("toSet", source, (cursor, name) => fill(cursor, name, new Set<T>(), addToSet));
}
