import { indexed } from "../common/indexed.js";
import type { AnyValue } from "../common/types.js";
import { checkFunction, checkLimit } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";

/**
 * Yields `at(0)`, `at(1)` … `at(length - 1)`. `at` is never called for a skipped item, so it should have no side
 * effects. `length` may be Infinity.
 *
 * Cost: one call of `at` for each item that is not skipped. An advance is O(1), from either end.
 *
 * @throws TypeError if `at` is not a function.
 * @throws RangeError if `length` is neither a non-negative integer nor Infinity.
 * @example
 * pipe(fromIndex(1e9, (i) => i * i), stepBy(1000), take(3), collect); // => [0, 1e6, 4e6]
 * @category Sources
 */
export function fromIndex<T extends AnyValue>(length: number, at: (index: number) => T): Iterable<T> {
  checkLimit("fromIndex", "length", length, NOT_A_STEP);
  checkFunction("fromIndex", "at", at, NOT_A_STEP);
  return sourceOf({ name: "fromIndex", isReusable: true, make: () => indexed(length, at) });
}
