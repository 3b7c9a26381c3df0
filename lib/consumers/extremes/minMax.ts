import { keylessConsumer } from "../../core/keyless.js";
import { FALLING, passOrder, type Ordered } from "../../ordering/order.js";
import { extremesOf } from "./extremesOf.js";

/**
 * Returns the results of `min` and `max` as a pair, found in one pass, or `undefined` if the source is empty.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe([2, NaN, 3, 1], minMax); // => [1, 3]
 * pipe([7], minMax); // => [7, 7]
 * @category Searching
 * @function
 */
export const minMax: <T extends Ordered>(source: Iterable<T>) => [min: T, max: T] | undefined =
  /* @__PURE__ */ keylessConsumer({
    name: "minMax",
    isBare: true,
    forCallback: "minMaxBy or minMaxWith",
    read: (cursor, name) => extremesOf<never, unknown>(cursor, name, passOrder(name), passOrder(name, FALLING)),
  });
