import { addToColumns } from "../../common/collections.js";
import { consumer } from "../../core/consumer.js";
import { fill } from "./fill.js";

/**
 * Splits pairs into two arrays: one of the first elements, and one of the second elements.
 *
 * Cost: O(n) time and memory.
 *
 * @throws TypeError if an item is not a pair.
 * @throws RangeError if the source is known to be endless, or too long for an array.
 * @example
 * pipe("ab", enumerate, unzip); // => [[0, 1], ["a", "b"]]
 * @category Collecting
 * @function
 */
export const unzip: <P extends readonly [unknown, unknown]>(source: Iterable<P>) => [P[0][], P[1][]] =
  /* @__PURE__ */ consumer({
    name: "unzip",
    isBare: true,
    read: (cursor, name) => fill<never, [never[], never[]]>(cursor, name, [[], []], addToColumns),
  });
