import { checkFunction } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { isInOrder } from "./isInOrder.js";

/**
 * Tells whether all items that `predicate` accepts come before all that it rejects.
 *
 * Cost: one call of `predicate` for each item, up to the first that is out of place.
 *
 * @throws TypeError if `predicate` is no function.
 * @example
 * await pipe([2, 4, 1], isPartitioned(async (x) => x % 2 === 0)); // => true
 * @category Comparing
 */
export function isPartitioned<T>(predicate: (item: T) => unknown): (source: Source<T>) => Promise<boolean> {
  checkFunction("isPartitioned", "predicate", predicate);
  return consumer({ name: "isPartitioned" }, (cursor) => isInOrder(cursor, (a, b) => Number(!a && !!b), predicate));
}
