import type { AnyValue } from "../../common/types.js";
import { checkFunction, checkLimit } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { MappedPure } from "../core/cursors/mappedPure.js";
import type { Awaitable } from "../core/types.js";
import { produced } from "./produced.js";

/**
 * Cost: one call of `at` for each item that is not skipped. An advance is O(1).
 *
 * @throws TypeError if `at` is not a function.
 * @example
 * await pipe(fromIndex(1e9, async (i) => i * i), nth(1000)); // => 1e6
 */
export function fromIndex<T extends AnyValue>(length: number, at: (index: number) => Awaitable<T>): AsyncIterable<T> {
  checkLimit("fromIndex", "length", length, NOT_A_STEP);
  checkFunction("fromIndex", "at", at, NOT_A_STEP);
  return produced({ name: "fromIndex", isReusable: true }, length, (indexes) => new MappedPure(indexes, at));
}
