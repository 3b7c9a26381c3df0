import { keylessConsumer } from "../../core/keyless.js";
import { passOrder, type Ordered } from "../../ordering/order.js";
import { isInOrder } from "./isInOrder.js";

/**
 * Returns whether the items are in natural order. It stops at the first item that is out of order. Equal neighbours
 * count as in order.
 *
 * Cost: one pull for each item, until the result is known.
 *
 * @example
 * pipe([1, 2, 2, NaN], isSorted); // => true
 * pipe("ba", isSorted); // => false
 * @category Comparing
 * @function
 */
export const isSorted: (source: Iterable<Ordered>) => boolean = /* @__PURE__ */ keylessConsumer({
  name: "isSorted",
  isBare: true,
  forCallback: "isSortedBy or isSortedWith",
  read: (cursor) => isInOrder(cursor, passOrder("isSorted")),
});
