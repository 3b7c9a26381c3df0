import { addToMap } from "../../common/collections.js";
import { consumer } from "../../core/consumer.js";
import { fill } from "./fill.js";

/**
 * Returns `[key, value]` entries in a new Map. Of entries with the same key, the last gives the value.
 *
 * Cost: O(n) time, and memory for the distinct keys.
 *
 * @throws TypeError if an item is no entry.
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
