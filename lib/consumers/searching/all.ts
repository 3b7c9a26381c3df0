import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";

/**
 * Tells whether `predicate` accepts every item, and stops at the first that it rejects. It is true for no items. Also
 * exported as `every`.
 *
 * Cost: one call of `predicate` for each item up to the answer.
 *
 * @throws TypeError if `predicate` is no function.
 * @example
 * pipe([2, 4, 5], all((x) => x % 2 === 0)); // => false
 * @category Searching
 */
export function all<T, Then = never>(predicate: (item: T) => NoPromise<Then>): (source: Iterable<T>) => boolean {
  checkSyncFunction("all", "predicate", predicate);
  return consumer({ name: "all", callback: predicate }, (cursor) => {
    for (let item; !isEnd((item = cursor.pull()));) if (!predicate(item)) return false;
    return true;
  });
}
