import { bareConsumer } from "../../core/consumer.js";
import { addToColumns } from "../../common/collections.js";
import { fill } from "./fill.js";

/**
 * Turns pairs into a pair of arrays: the first elements and the second.
 *
 * Cost: O(n) time and memory.
 *
 * @throws TypeError if an item is not a pair.
 * @throws RangeError if the source is known to be endless, or too long for an array.
 * @example
 * pipe("ab", enumerate, unzip); // => [[0, 1], ["a", "b"]]
 * @category Collecting
 */
export function unzip<P extends readonly [unknown, unknown]>(source: Iterable<P>): [P[0][], P[1][]] {
  return bareConsumer("unzip", source, (cursor, name) =>
    fill<P, [P[0][], P[1][]]>(cursor, name, [[], []], addToColumns),
  );
}
