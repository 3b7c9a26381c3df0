import { checkLimit, fail, isIterator } from "../../core/checks.js";
import { ForeignCursor } from "../core/cursors/foreignCursor.js";
import { advanceUpTo } from "../core/exhaust.js";
import { complete } from "../core/task.js";
import type { OpenIterator } from "../core/types.js";

/**
 * For authors of iterators: advances any open iterator, sync or async, by up to `n` items, through `Symbol.advanceBy`
 * if it has that and otherwise by pulling. Gives how many were passed, and never closes the iterator.
 *
 * Cost: one advance, or `n` pulls.
 *
 * @throws RangeError if `n` is neither a non-negative integer nor Infinity.
 * @example
 * const letters = iter("abc");
 * await advanceBy(2)(letters); // => 2
 * await letters.nth(0); // => "c"
 * @category Handles
 */
export function advanceBy(n: number): (iterator: OpenIterator<unknown>) => Promise<number> {
  checkLimit("advanceBy", "n", n);
  return (iterator) => {
    if (!isIterator(iterator)) {
      fail(
        TypeError,
        "advanceBy",
        "iterator",
        "an open iterator",
        iterator,
        "; open it with iter(source), or use skip(n)",
      );
    }
    return complete(advanceUpTo("advanceBy", new ForeignCursor(iterator), n));
  };
}
