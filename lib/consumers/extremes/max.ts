import { keylessConsumer } from "../../core/keyless.js";
import { FALLING, type Ordered } from "../../ordering/order.js";
import { bestOf } from "./bestOf.js";

/**
 * Returns the greatest item in natural order, or `undefined` if there is none. The first of equals wins. `undefined` and
 * NaN win only when there is nothing else.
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
