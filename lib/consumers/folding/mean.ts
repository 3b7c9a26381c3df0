import { LOWER } from "../../core/bounds.js";
import { keylessConsumer } from "../../core/keyless.js";
import { meanOf } from "./meanOf.js";
import { totalOfSpan } from "./totalOf.js";

/**
 * Returns the sum of the numbers divided by their count, or `undefined` if there are none.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws TypeError if an item is not a number.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe([1, 2, 6], mean); // => 3
 * pipe([], mean); // => undefined
 * @category Folding
 * @function
 */
export const mean: (source: Iterable<number>) => number | undefined = /* @__PURE__ */ keylessConsumer({
  name: "mean",
  isBare: true,
  forCallback: "meanBy",
  read(cursor, name) {
    const total = totalOfSpan(cursor);
    return total === undefined ? meanOf(cursor, name) : total / cursor.bound(LOWER);
  },
});
