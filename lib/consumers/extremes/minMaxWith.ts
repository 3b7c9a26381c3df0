import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { negated } from "../../ordering/extremes.js";
import type { Comparator } from "../../ordering/order.js";
import { extremesOf } from "./extremesOf.js";

/**
 * Returns the results of `minWith` and `maxWith` as a pair, found in one pass, or `undefined` if the source is empty.
 *
 * Cost: two calls of `compare` for each item after the first, O(1) memory.
 *
 * @throws TypeError if `compare` is not a function or is async, or a second function follows it.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(["bc", "a", "de", "f"], minMaxWith((a, b) => a.length - b.length)); // => ["a", "bc"]
 * @category Searching
 */
export function minMaxWith<T>(
  compare: Comparator<T>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => [min: U, max: U] | undefined;
export function minMaxWith<T>(compare: Comparator<T>, ...more: unknown[]): (source: Iterable<T>) => unknown {
  checkSyncFunction("minMaxWith", "compare", compare);
  refuseExtra("minMaxWith", more);
  return consumer(MIN_MAX_WITH, compare);
}

const MIN_MAX_WITH: ConsumerPlan<Comparator<never>> = {
  name: "minMaxWith",
  read: (cursor, name, compare) => extremesOf(cursor, name, compare, negated(compare)),
};
