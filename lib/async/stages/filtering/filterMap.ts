import { checkFunction } from "../../../core/checks.js";
import type { AnyValue, Something } from "../../../common/types.js";
import { sifting, SKIP } from "../../core/cursors/sift.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * @example
 * await pipe(["a1", "b"], filterMap(async (text) => /\d/.exec(text)?.[0]), collect); // => ["1"]
 */
export function filterMap<T, R extends AnyValue>(
  f: (item: T) => Awaitable<R>,
): (source: Source<T>) => AsyncIterable<Something<Awaited<R>>>;
export function filterMap<T>(f: (item: T) => unknown): (source: Source<T>) => AsyncIterable<unknown> {
  checkFunction("filterMap", "f", f);
  return sifting("filterMap", f, (result) => result ?? SKIP);
}
