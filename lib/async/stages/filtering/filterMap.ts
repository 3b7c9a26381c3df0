import { checkFunction } from "../../../core/checks.js";
import type { AnyValue, Something } from "../../../common/types.js";
import { sifting, SKIP } from "../../core/cursors/sift.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * Yields the results of `f` that are neither `null` nor `undefined`.
 *
 * Cost: one call of `f` for each item, delivered or not.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * await pipe(["a1", "b"], filterMap(async (text) => /\d/.exec(text)?.[0]), collect); // => ["1"]
 * @category Filtering
 */
export function filterMap<T, R extends AnyValue>(
  f: (item: T) => Awaitable<R>,
): (source: Source<T>) => AsyncIterable<Something<Awaited<R>>>;
export function filterMap<T>(f: (item: T) => unknown): (source: Source<T>) => AsyncIterable<unknown> {
  checkFunction("filterMap", "f", f);
  return sifting("filterMap", f, (result) => result ?? SKIP);
}
