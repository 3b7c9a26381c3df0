import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { FALLING, type Ordered } from "../../ordering/order.js";
import { bestOf } from "./bestOf.js";

/**
 * Returns the item with the greatest key in natural order, or `undefined` if there is none. In a tie, the first item
 * wins. A key of `undefined` or NaN wins only if there are no other keys.
 *
 * Cost: one call of `key` for each item, O(1) memory.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(["bc", "a", "de", "f"], maxBy((word) => word.length)); // => "bc"
 * @category Searching
 */
export function maxBy<T>(key: (item: T) => Ordered): <U extends T>(source: Iterable<U> & Iterable<T>) => U | undefined;
export function maxBy<T>(key: (item: T) => Ordered, ...more: unknown[]): (source: Iterable<T>) => unknown {
  checkSyncFunction("maxBy", "key", key);
  refuseExtra("maxBy", more);
  return consumer(MAX_BY, key);
}

const MAX_BY: ConsumerPlan<(item: never) => Ordered> = {
  name: "maxBy",
  read: (cursor, name, key) => bestOf(cursor, name, FALLING, key),
};
