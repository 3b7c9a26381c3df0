import { addToObject, type ObjectOf } from "../../common/collections.js";
import { consumer } from "../../core/consumer.js";
import { fill } from "./fill.js";

/**
 * Collects `[key, value]` entries into a plain object, as `Object.fromEntries` does. If a key repeats, its last value
 * wins. `"__proto__"` is an ordinary key. If the keys have literal types, each becomes an optional property with the
 * type of its own value.
 *
 * Cost: O(n) time, and memory for the distinct keys.
 *
 * @throws TypeError if an item is not an entry.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(["a", "bc"], map((word) => [word, word.length]), toObject); // => { a: 1, bc: 2 }
 * @category Collecting
 * @function
 */
export const toObject: <E extends readonly [PropertyKey, unknown]>(source: Iterable<E>) => ObjectOf<E> =
  /* @__PURE__ */ consumer({
    name: "toObject",
    isBare: true,
    read: (cursor, name) => fill(cursor, name, {}, addToObject),
  });
