import type { AnyValue, Something } from "../common/types.js";
import { checkFunction } from "../core/checks.js";
import { END } from "../core/cursor.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";
import { Produced } from "./produced.js";

/**
 * Calls `f` repeatedly and yields each result, until `f` returns `null` or `undefined`. `f` keeps its own state, so a
 * second pass continues where the first stopped. For a source that starts again, use `unfold` or `memoize`.
 *
 * Cost: one call of `f` for each item, even a skipped one.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * const digits = /\d+/g;
 * pipe(fromFn(() => digits.exec("3 of 12")), map((match) => match[0]), collect); // => ["3", "12"]
 * @category Sources
 */
export function fromFn<R extends AnyValue>(f: () => R): Iterable<Something<R>>;
export function fromFn(f: () => unknown): Iterable<unknown> {
  checkFunction("fromFn", "f", f, NOT_A_STEP);
  return sourceOf({ name: "fromFn", make: () => new Produced(() => f() ?? END) });
}
