import { refuseExtra } from "../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import { onlyNthOf, orUndefined } from "../../core/cursor.js";

/**
 * Returns the first item, or `undefined` if there is none, and closes the source.
 *
 * Cost: one pull.
 *
 * @example
 * pipe(rangeFrom(7), first); // => 7
 * @category Searching
 */
export function first<T>(source: Iterable<T>): T | undefined;
export function first<T>(source: Iterable<T>, ...more: unknown[]): T | undefined {
  refuseExtra("first", more, "find");
  return bareConsumer("first", source, (cursor) => orUndefined(onlyNthOf(cursor, 0)));
}
