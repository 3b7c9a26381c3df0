import { drain } from "../../core/chunking.js";
import { consumer } from "../../core/consumer.js";

/**
 * Returns the items in a new array.
 *
 * Cost: O(n) time and memory.
 *
 * @throws RangeError if the source is known to be endless, or too long for an array.
 * @example
 * pipe("abc", collect); // => ["a", "b", "c"]
 * @category Collecting
 * @function
 */
export const collect: <T>(source: Iterable<T>) => T[] = /* @__PURE__ */ consumer({
  name: "collect",
  isBare: true,
  read: drain,
});
