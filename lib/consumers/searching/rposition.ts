import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { advanceUpTo, checkFinite, exactSize } from "../../core/exhaust.js";
import { BACK } from "../../core/flags.js";
import type { ItemCallback } from "../../core/plan.js";
import { withBack } from "../../core/reading/backEnd.js";
import { SIZED_BACK_END } from "../../core/traits.js";
import { seek } from "./seek.js";

/**
 * Searches from the back, and returns the index of the last item that `predicate` accepts, counted from the front. If
 * there is none it returns `undefined`.
 *
 * Cost: one call of `predicate` for each item, until the result is known. Without an exact size, it then advances over
 * the items before the match to count them. Without a back end, it first buffers the whole source.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @throws RangeError if the source is known to be endless, or the index is over 2^53 − 1.
 * @example
 * pipe("a/b/c", rposition((letter) => letter === "/")); // => 3
 * @category Searching
 */
export function rposition<T, Then = never>(
  predicate: (item: T) => NoPromise<Then>,
): (source: Iterable<T>) => number | undefined {
  checkSyncFunction("rposition", "predicate", predicate);
  return consumer(RPOSITION, predicate);
}

const RPOSITION: ConsumerPlan<ItemCallback> = {
  name: "rposition",
  read(cursor, name, predicate) {
    checkFinite(name, cursor);
    const items = withBack(name, cursor);
    if (isEnd(seek(items, predicate, BACK))) return undefined;
    // The index is the number of items left.
    return items.has(SIZED_BACK_END) ? exactSize(name, items) : advanceUpTo(name, items, Infinity);
  },
};
