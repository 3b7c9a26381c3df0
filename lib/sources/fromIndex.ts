import { checkCallback, checkNumber } from "../core/checkCallback.js";
import { checkLimit } from "../core/checks.js";
import { indexed } from "../core/cursors/indexed.js";
import { fromCursor } from "../core/pipeline.js";
import type { AnyValue } from "../core/types.js";

/**
 * Yields `at(0)`, `at(1)` … `at(length - 1)`. `at` is never called for an item that is passed over, so it should have
 * no side effects. `length` may be Infinity.
 *
 * Cost: one call of `at` for each item delivered. An advance is O(1), from either end.
 *
 * @throws RangeError if `length` is neither a non-negative integer nor Infinity.
 * @example
 * pipe(fromIndex(1e9, (i) => i * i), stepBy(1000), take(3), collect); // => [0, 1e6, 4e6]
 * @category Sources
 */
export function fromIndex<T extends AnyValue>(length: number, at: (index: number) => T): Iterable<T> {
  checkNumber("fromIndex", "length", length);
  checkLimit("fromIndex", "length", length);
  checkCallback("fromIndex", "at", at);
  return fromCursor(() => indexed(length, at));
}
