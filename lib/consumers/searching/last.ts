import { refuseExtra } from "../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import { orUndefined, tailOf } from "../../core/cursor.js";
import { LAST } from "../../core/reading/tail.js";

/**
 * Returns the last item, or `undefined` if there is none.
 *
 * Cost: one advance and one item where the size is exact, and over a `fromState` without `where`. Otherwise, one step
 * from the back end. Without one, or behind `map`, `inspect` or `filter`, whose callbacks must see every item, it
 * advances as far as the lower bound promises and pulls the rest.
 *
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(range(1e15), last); // => 999999999999999
 * @category Searching
 */
export function last<T>(source: Iterable<T>): T | undefined;
export function last<T>(source: Iterable<T>, ...more: unknown[]): T | undefined {
  refuseExtra("last", more, "filter(predicate), last");
  return bareConsumer("last", source, (cursor) => orUndefined(tailOf(cursor, LAST).pull()));
}
