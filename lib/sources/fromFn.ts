import type { AnyValue, Something } from "../common/types.js";
import { checkFunction } from "../core/checks.js";
import { END } from "../core/cursor.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";
import { Produced } from "./produced.js";

/**
 * Yields `f()` until that is `null` or `undefined`. The state is `f`'s own, so a second iteration goes on from where
 * `f` stands: for one that starts again, use `unfold` or `memoize`.
 *
 * Cost: one call of `f` for each item, delivered or not.
 *
 * @throws TypeError if `f` is no function.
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
