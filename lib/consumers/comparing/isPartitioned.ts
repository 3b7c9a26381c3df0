import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import type { ItemCallback } from "../../core/plan.js";
import { isInOrder } from "./isInOrder.js";

/**
 * Returns whether all the items that `predicate` accepts come before all the items that it rejects. It stops at the
 * first item that is out of place.
 *
 * Cost: one call of `predicate` for each item, until the result is known.
 *
 * @throws TypeError if `predicate` is not a function or is async.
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
