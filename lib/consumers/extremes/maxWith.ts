import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { negated } from "../../ordering/extremes.js";
import type { Comparator } from "../../ordering/order.js";
import { bestOf } from "./bestOf.js";

/**
 * Returns the greatest item by `compare`, or `undefined` if there is none. In a tie, the first item wins.
 *
 * Cost: one call of `compare` for each item after the first, O(1) memory.
 *
 * @throws TypeError if `compare` is not a function or is async, or a second function follows it.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(["bc", "a", "de", "f"], maxWith((a, b) => a.length - b.length)); // => "bc"
 * @category Searching
 */
export function maxWith<T>(compare: Comparator<T>): <U extends T>(source: Iterable<U> & Iterable<T>) => U | undefined;
export function maxWith<T>(compare: Comparator<T>, ...more: unknown[]): (source: Iterable<T>) => unknown {
  checkSyncFunction("maxWith", "compare", compare);
  refuseExtra("maxWith", more);
  return consumer(MAX_WITH, compare);
}

const MAX_WITH: ConsumerPlan<Comparator<never>> = {
  name: "maxWith",
  read: (cursor, name, compare) => bestOf(cursor, name, negated(compare)),
};
