import { checkCallback, checkNumber } from "../../core/checkCallback.js";
import { checkLimit } from "../../core/checks.js";
import type { AnyValue } from "../../core/types.js";
import { MappedPure } from "../core/cursors/mappedPure.js";
import type { Awaitable } from "../core/types.js";
import { produced } from "./produced.js";

/**
 * Yields `at(0)` … `at(length - 1)`. `at` is never called for an item that is passed over. `length` may be Infinity.
 *
 * Cost: one call of `at` for each item delivered. An advance is O(1).
 *
 * @throws TypeError if `at` is no function.
 * @throws RangeError if `length` is neither a non-negative integer nor Infinity.
 * @example
 * await pipe(fromIndex(1e9, async (i) => i * i), nth(1000)); // => 1e6
 * @category Sources
 */
export function fromIndex<T extends AnyValue>(length: number, at: (index: number) => Awaitable<T>): AsyncIterable<T> {
  checkNumber("fromIndex", "length", length);
  checkLimit("fromIndex", "length", length);
  checkCallback("fromIndex", "at", at);
  return produced(length, (indexes) => new MappedPure(indexes, at));
}
