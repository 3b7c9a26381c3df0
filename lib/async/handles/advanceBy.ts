import { checkLimit, fail, isIterator } from "../../core/checks.js";
import { ForeignCursor } from "../core/cursors/foreignCursor.js";
import { advanceUpTo } from "../core/exhaust.js";
import { complete } from "../core/task.js";
import type { OpenIterator } from "../core/types.js";

/**
 * {@inheritDoc} The iterator may be sync or async.
 * @example
 * const letters = iter("abc");
 * await advanceBy(2)(letters); // => 2
 * await letters.nth(0); // => "c"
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
