import { checkFunction } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { compareNatural } from "../../common/ordering/order.js";
import { isInOrder } from "./isInOrder.js";

/**
 * Tells whether all items that `predicate` accepts come before all that it rejects, and stops at the first that does
 * not.
 *
 * Cost: one call of `predicate` for each item up to the answer.
 *
 * @throws TypeError if `predicate` is no function.
 * @example
 * pipe([2, 4, 1, 3], isPartitioned((x) => x % 2 === 0)); // => true
 * pipe([1, 2], isPartitioned((x) => x % 2 === 0)); // => false
 * @category Comparing
 */
export function isPartitioned<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => boolean {
  checkFunction("isPartitioned", "predicate", predicate);
  return consumer("isPartitioned", (cursor) => isInOrder(cursor, compareNatural, (item) => !predicate(item)));
}
