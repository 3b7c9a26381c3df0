import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import type { Comparator } from "../../ordering/order.js";
import { bestOf } from "./bestOf.js";

/**
 * Returns the least item by `compare`, or `undefined` if there is none. In a tie, the first item wins.
 *
 * Cost: one call of `compare` for each item after the first, O(1) memory.
 *
 * @throws TypeError if `compare` is not a function or is async, or a second function follows it.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(["bc", "a", "de", "f"], minWith((a, b) => a.length - b.length)); // => "a"
 * @category Searching
 */
export function minWith<T>(compare: Comparator<T>): <U extends T>(source: Iterable<U> & Iterable<T>) => U | undefined;
export function minWith<T>(compare: Comparator<T>, ...more: unknown[]): (source: Iterable<T>) => unknown {
  checkSyncFunction("minWith", "compare", compare);
  refuseExtra("minWith", more);
  return consumer(MIN_WITH, compare);
}

const MIN_WITH: ConsumerPlan<Comparator<never>> = {
  name: "minWith",
  read: (cursor, name, compare) => bestOf(cursor, name, compare),
};
