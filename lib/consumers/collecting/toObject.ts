import { addToObject, type ObjectOf } from "../../common/collections.js";
import { consumer } from "../../core/consumer.js";
import { fill } from "./fill.js";

/**
 * Returns `[key, value]` entries as a plain object, as `Object.fromEntries` does: the last entry of a key gives the
 * value, and `"__proto__"` is a key like any other. Keys of a literal type are optional in the result's type, each
 * with the type of its own value.
 *
 * Cost: O(n) time, and memory for the distinct keys.
 *
 * @throws TypeError if an item is no entry.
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
