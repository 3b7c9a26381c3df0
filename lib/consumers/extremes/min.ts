import { keylessConsumer } from "../../core/keyless.js";
import { RISING, type Ordered } from "../../ordering/order.js";
import { bestOf } from "./bestOf.js";

/**
 * Returns the least item in natural order, or `undefined` if there is none. In a tie, the first item wins. `null` is
 * less than any other value. `undefined` or NaN is returned only if the source has no other values.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe([NaN, 3, 1, 2], min); // => 1
 * @category Searching
 * @function
 */
export const min: <T extends Ordered>(source: Iterable<T>) => T | undefined = /* @__PURE__ */ keylessConsumer({
  name: "min",
  isBare: true,
  forCallback: "minBy or minWith",
  read: (cursor, name) => bestOf(cursor, name, RISING),
});
