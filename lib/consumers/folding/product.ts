import { checkOperand, type Total } from "../../common/checks/numeric.js";
import { consumer } from "../../core/consumer.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";

/**
 * Multiplies numbers, or bigints. The product of no items is the number 1.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws TypeError if an item is neither a number nor a bigint, or the two are mixed.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(rangeInclusive(1, 5), product); // => 120
 * pipe([2n, 3n], product); // => 6n
 * @category Folding
 * @function
 */
export const product: <T extends number | bigint>(source: Iterable<T>) => Total<T, 1> = /* @__PURE__ */ consumer({
  name: "product",
  isBare: true,
  read: multiply,
});

function multiply(cursor: Cursor<unknown>, name: string): number | bigint {
  checkFinite(name, cursor);
  let item = cursor.pull();
  const kind = typeof item === "bigint" ? "bigint" : "number";
  // Typed as a number, because `*` does not accept a union. `checkOperand` keeps numbers and bigints apart.
  let total = (kind === "bigint" ? 1n : 1) as number;
  for (; !isEnd(item); item = cursor.pull()) {
    checkOperand(name, item, kind);
    total *= item as number;
  }
  return total;
}
