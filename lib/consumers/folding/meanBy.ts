import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { meanOf } from "./meanOf.js";

/**
 * Returns the mean of `f(item)` over all items, or `undefined` if the source is empty.
 *
 * Cost: one call of `f` for each item, O(1) memory.
 *
 * @throws TypeError if `f` is not a function or is async, or returns anything but a number.
 * @throws TypeError if a second function follows `f`.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(["a", "bc"], meanBy((word) => word.length)); // => 1.5
 * @category Folding
 */
export function meanBy<T>(f: (item: T) => number): (source: Iterable<T>) => number | undefined;
export function meanBy<T>(f: (item: T) => number, ...more: unknown[]): (source: Iterable<T>) => number | undefined {
  checkSyncFunction("meanBy", "f", f);
  refuseExtra("meanBy", more);
  return consumer(MEAN_BY, f);
}

const MEAN_BY: ConsumerPlan<(item: never) => number> = {
  name: "meanBy",
  read: (cursor, name, f) => meanOf(cursor, name, f),
};
