import { addToSet } from "../../common/collections.js";
import { consumer } from "../../core/consumer.js";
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
 * @function
 */
export const toSet: <T>(source: Iterable<T>) => Set<T> = /* @__PURE__ */ consumer({
  name: "toSet",
  isBare: true,
  read: (cursor, name) => fill(cursor, name, new Set<never>(), addToSet),
});
