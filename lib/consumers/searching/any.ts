import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import type { ItemCallback } from "../../core/plan.js";
import { seek } from "./seek.js";

/**
 * Tells whether `predicate` accepts an item, and stops at the first that it does. It is false for no items. Also
 * exported as `some`.
 *
 * Cost: one call of `predicate` for each item up to the answer.
 *
 * @throws TypeError if `predicate` is no function.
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
