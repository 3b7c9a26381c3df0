import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import type { ItemCallback } from "../../core/plan.js";
import { seek } from "./seek.js";

/**
 * Returns whether `predicate` accepts at least one item. It stops at the first accepted item, and returns `false` for
 * an empty source. Also exported as `some`.
 *
 * Cost: one call of `predicate` for each item, until the result is known.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * pipe(rangeFrom(1), any((x) => x * x > 50)); // => true
 * @category Searching
 */
export function any<T, Then = never>(predicate: (item: T) => NoPromise<Then>): (source: Iterable<T>) => boolean {
  checkSyncFunction("any", "predicate", predicate);
  return consumer(ANY, predicate);
}

const ANY: ConsumerPlan<ItemCallback> = {
  name: "any",
  read: (cursor, _name, predicate) => !isEnd(seek(cursor, predicate)),
};
