import { checkLimit, fail, isIterator } from "../core/checks.js";
import { advanceUpTo } from "../core/exhaust.js";
import { ForeignCursor } from "../core/cursors/foreignCursor.js";

/**
 * For authors of iterators: advances any open iterator by up to `n` items, through `Symbol.advanceBy` if it has that
 * and otherwise by pulling. Returns how many were passed, and never closes the iterator.
 *
 * Cost: one advance, or `n` pulls.
 *
 * @throws RangeError if `n` is neither a non-negative integer nor Infinity.
 * @example
 * const letters = ["a", "b", "c"].values();
 * advanceBy(2)(letters); // => 2
 * letters.next().value; // => "c"
 * @category Handles
 */
export function advanceBy(n: number): (iterator: Iterator<unknown>) => number {
  checkLimit("advanceBy", "n", n);
  return (iterator) => {
    const isAsync = Symbol.asyncIterator in Object(iterator);
    if (isAsync || !isIterator(iterator)) {
      const advice = isAsync ? '; use "stridewise/async"' : "; open it with iter(source), or use skip(n)";
      fail(TypeError, "advanceBy", "iterator", "an open iterator", iterator, advice);
    }
    return advanceUpTo("advanceBy", new ForeignCursor(iterator), n);
  };
}
