import type { Total } from "../../common/checks/numeric.js";
import { keylessConsumer } from "../../core/keyless.js";
import { totalOf, totalOfSpan } from "./totalOf.js";

/**
 * Adds up numbers, or bigints. The sum of no items is the number 0.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws TypeError if an item is neither a number nor a bigint, or the two are mixed.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(rangeInclusive(1, 100), sum); // => 5050
 * pipe([1n, 2n], sum); // => 3n
 * @category Folding
 * @function
 */
export const sum: <T extends number | bigint>(source: Iterable<T>) => Total<T, 0> = /* @__PURE__ */ keylessConsumer({
  name: "sum",
  isBare: true,
  forCallback: "sumBy",
  read: (cursor, name) => totalOfSpan(cursor) ?? totalOf(cursor, name),
});
