import { keylessConsumer } from "../../core/keyless.js";
import { FALLING, type Ordered } from "../../ordering/order.js";
import { bestOf } from "./bestOf.js";

/**
 * Returns the greatest item in natural order, or `undefined` if there is none. In a tie, the first item wins.
 * `undefined` or NaN is returned only if the source has no other values.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe([NaN, 3, 1, 2], max); // => 3
 * @category Searching
 * @function
 */
export const max: <T extends Ordered>(source: Iterable<T>) => T | undefined = /* @__PURE__ */ keylessConsumer({
  name: "max",
  isBare: true,
  forCallback: "maxBy or maxWith",
  read: (cursor, name) => bestOf(cursor, name, FALLING),
});
