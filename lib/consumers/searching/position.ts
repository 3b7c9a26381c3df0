import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";

/**
 * Returns the index of the first item that `predicate` accepts. If there is none it returns `undefined`, not −1.
 *
 * Cost: one call of `predicate` for each item up to the answer.
 *
 * @throws TypeError if `predicate` is no function.
 * @example
 * pipe("a=b", position((letter) => letter === "=")); // => 1
 * pipe("ab", position((letter) => letter === "=")); // => undefined
 * @category Searching
 */
export function position<T, Then = never>(
  predicate: (item: T) => NoPromise<Then>,
): (source: Iterable<T>) => number | undefined {
  checkSyncFunction("position", "predicate", predicate);
  return consumer({ name: "position", callback: predicate }, (cursor) => {
    for (let item, index = 0; !isEnd((item = cursor.pull())); index++) if (predicate(item)) return index;
    return undefined;
  });
}
