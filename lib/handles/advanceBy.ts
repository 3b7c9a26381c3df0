import { checkLimit, fail, isIterator } from "../core/checks.js";
import { advanceUpTo } from "../core/exhaust.js";
import { ForeignCursor } from "../core/cursors/foreignCursor.js";

/**
 * Skips up to `n` items of an open iterator, and returns how many it skipped. It calls the iterator's
 * `Symbol.advanceBy` if there is one, and otherwise pulls. It never closes the iterator. Use it when you write an
 * iterator of your own.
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
