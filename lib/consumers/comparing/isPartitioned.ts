import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import type { ItemCallback } from "../../core/plan.js";
import { isInOrder } from "./isInOrder.js";

/**
 * Tells whether all items that `predicate` accepts come before all that it rejects, and stops at the first that does
 * not.
 *
 * Cost: one call of `predicate` for each item up to the answer.
 *
 * @throws TypeError if `predicate` is no function, or an async one.
 * @example
 * pipe([2, 4, 1, 3], isPartitioned((x) => x % 2 === 0)); // => true
 * pipe([1, 2], isPartitioned((x) => x % 2 === 0)); // => false
 * @category Comparing
 */
export function isPartitioned<T, Then = never>(
  predicate: (item: T) => NoPromise<Then>,
): (source: Iterable<T>) => boolean {
  checkSyncFunction("isPartitioned", "predicate", predicate);
  return consumer(IS_PARTITIONED, predicate);
}

const IS_PARTITIONED: ConsumerPlan<ItemCallback> = {
  name: "isPartitioned",
  read: (cursor, _name, predicate) => isInOrder(cursor, (a, b) => Number(!a && !!b), predicate),
};
