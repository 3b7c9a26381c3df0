import { bareConsumer } from "../../core/consumer.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";
import { checkOperand, type Total } from "../../core/values/numeric.js";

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
 */
export function sum<T extends number | bigint>(source: Iterable<T>): Total<T, 0> {
  return bareConsumer("sum", source, addUp) as Total<T, 0>;
}

function addUp(cursor: Cursor<unknown>, name: string): number | bigint {
  checkFinite(name, cursor);
  let item = cursor.pull();
  if (typeof item === "bigint") return addBigints(cursor, item);
  let total = 0;
  for (; typeof item === "number"; item = cursor.pull()) total += item;
  if (!isEnd(item)) checkOperand(name, item, "number");
  return total;
}

function addBigints(cursor: Cursor<unknown>, total: bigint): bigint {
  for (let item; !isEnd((item = cursor.pull()));) {
    checkOperand("sum", item, "bigint");
    total += item as bigint;
  }
  return total;
}
