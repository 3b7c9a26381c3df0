import { checkFunction } from "../../../core/checks.js";
import type { AnyValue } from "../../../common/types.js";
import type { Accepted, PutBack } from "../../../common/markers/putBack.js";
import type { Awaitable, Source } from "../../core/types.js";
import { runMapped } from "./leadingRun.js";

/**
 * Yields `f(item)` for the leading items that `f` accepts. It rejects one with `null`, `undefined` or `putBack(other)`.
 * A `peekable` handle keeps that item, or `other`, and stays open. Any other source is closed.
 *
 * Cost: one call of `f` for each item, and one for the rejected item.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * const chars = peekable("12+");
 * await pipe(chars, nextIfMap(async (char) => (/\d/.test(char) ? Number(char) : null)), collect); // => [1, 2]
 * await chars.peek(); // => "+"
 * @category Lookahead
 */
export function nextIfMap<T, R extends AnyValue>(
  f: (item: T) => Awaitable<R | PutBack<NoInfer<T>>>,
): (source: Source<T>) => AsyncIterable<Accepted<Awaited<R>>>;
export function nextIfMap<T>(f: (item: T) => unknown): (source: Source<T>) => AsyncIterable<unknown> {
  checkFunction("nextIfMap", "f", f);
  return runMapped("nextIfMap", f);
}
