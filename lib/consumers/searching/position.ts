import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { takeArray } from "../../core/cursors/arrayCursor.js";
import type { ItemCallback } from "../../core/plan.js";

/**
 * Returns the index of the first item that `predicate` accepts. If there is none it returns `undefined`, not −1.
 *
 * Cost: one call of `predicate` for each item, until the result is known.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * pipe("a=b", position((letter) => letter === "=")); // => 1
 * pipe("ab", position((letter) => letter === "=")); // => undefined
 * @category Searching
 */
export function position<T, Then = never>(
  predicate: (item: T) => NoPromise<Then>,
): (source: Iterable<T>) => number | undefined {
  checkSyncFunction("position", "predicate", predicate);
  return consumer(POSITION, predicate);
}

const POSITION: ConsumerPlan<ItemCallback> = {
  name: "position",
  read(cursor, _name, predicate) {
    const array = takeArray(cursor);
    for (let at = 0, item; !isEnd((item = at < array.length ? array[at]! : cursor.pull())); at++)
      if (predicate(item)) return at;
    return undefined;
  },
};
