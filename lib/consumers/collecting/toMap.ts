import { addToMap } from "../../common/collections.js";
import { consumer } from "../../core/consumer.js";
import { fill } from "./fill.js";

/**
 * Collects `[key, value]` entries into a new Map. If a key repeats, its last value wins.
 *
 * Cost: O(n) time, and memory for the distinct keys.
 *
 * @throws TypeError if an item is not an entry.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(["a", "bc"], map((word) => [word, word.length]), toMap); // => new Map([["a", 1], ["bc", 2]])
 * @category Collecting
 * @function
 */
export const toMap: <E extends readonly [unknown, unknown]>(source: Iterable<E>) => Map<E[0], E[1]> =
  /* @__PURE__ */ consumer({
    name: "toMap",
    isBare: true,
    read: (cursor, name) => fill(cursor, name, new Map<unknown, never>(), addToMap),
  });
