import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { takeArray } from "../../core/cursors/arrayCursor.js";
import type { ItemCallback } from "../../core/plan.js";

/**
 * Returns whether `predicate` accepts every item. It stops at the first rejected item, and returns `true` for an empty
 * source. Also exported as `every`.
 *
 * Cost: one call of `predicate` for each item, until the result is known.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * pipe([2, 4, 5], all((x) => x % 2 === 0)); // => false
 * @category Searching
 */
export function all<T, Then = never>(predicate: (item: T) => NoPromise<Then>): (source: Iterable<T>) => boolean {
  checkSyncFunction("all", "predicate", predicate);
  return consumer(ALL, predicate);
}

const ALL: ConsumerPlan<ItemCallback> = {
  name: "all",
  read(cursor, _name, predicate) {
    const array = takeArray(cursor);
    for (let at = 0, item; !isEnd((item = at < array.length ? array[at++]! : cursor.pull()));)
      if (!predicate(item)) return false;
    return true;
  },
};
