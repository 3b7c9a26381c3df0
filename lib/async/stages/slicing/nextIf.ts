import { checkFunction } from "../../../core/checks.js";
import type { KeepingStage, NarrowingStage, Source } from "../../core/types.js";
import { runWhile } from "./leadingRun.js";

/**
 * {@inheritDoc} The handle may be sync or async.
 * @example
 * const numbers = peekable([1, 2, 10]);
 * await pipe(numbers, nextIf(async (x) => x < 5), collect); // => [1, 2]
 * await numbers.peek(); // => 10
 */
export function nextIf<T, S extends T>(predicate: (item: T) => item is S): NarrowingStage<T, S>;
export function nextIf<T>(predicate: (item: T) => unknown): KeepingStage<T>;
export function nextIf<T>(predicate: (item: T) => unknown): (source: Source<T>) => AsyncIterable<unknown> {
  checkFunction("nextIf", "predicate", predicate);
  return runWhile("nextIf", predicate, true);
}
