import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { meanOf } from "./meanOf.js";

/**
 * Returns the mean of the numbers that `f` gives for the items, or `undefined` if there are none.
 *
 * Cost: one call of `f` for each item, O(1) memory.
 *
 * @throws TypeError if `f` is no function or an async one, or gives anything but a number.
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
