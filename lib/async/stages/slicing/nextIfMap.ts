import { checkFunction } from "../../../core/checks.js";
import type { AnyValue } from "../../../common/types.js";
import type { Accepted, PutBack } from "../../../common/markers/putBack.js";
import type { Awaitable, Source } from "../../core/types.js";
import { runMapped } from "./leadingRun.js";

/**
 * @example
 * const chars = peekable("12+");
 * await pipe(chars, nextIfMap(async (char) => (/\d/.test(char) ? Number(char) : null)), collect); // => [1, 2]
 * await chars.peek(); // => "+"
 */
export function nextIfMap<T, R extends AnyValue>(
  f: (item: T) => Awaitable<R | PutBack<NoInfer<T>>>,
): (source: Source<T>) => AsyncIterable<Accepted<Awaited<R>>>;
export function nextIfMap<T>(f: (item: T) => unknown): (source: Source<T>) => AsyncIterable<unknown> {
  checkFunction("nextIfMap", "f", f);
  return runMapped("nextIfMap", f);
}
