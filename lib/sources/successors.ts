import type { Nothing } from "../common/types.js";
import { checkFunction } from "../core/checks.js";
import { END } from "../core/cursor.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";
import { empty } from "./empty.js";
import { Produced } from "./produced.js";

/**
 * Yields `first`, `f(first)`, `f(f(first))` and so on, until a value is `null` or `undefined`. `f` is not called until
 * the next item is needed.
 *
 * Cost: one call of `f` for each item after the first, even a skipped one.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * collect(successors(40, (n) => (n % 2 === 0 ? n / 2 : null))); // => [40, 20, 10, 5]
 * @category Sources
 */
export function successors<T>(first: T | Nothing, f: (item: T) => T | Nothing): Iterable<T> {
  checkFunction("successors", "f", f, NOT_A_STEP);
  if (first === undefined || first === null) return empty();
  return sourceOf({
    name: "successors",
    make: () => {
      let item: T | Nothing;
      return new Produced<T>(() => ((item = item === undefined ? first : f(item as T)) as T) ?? END, 1);
    },
  });
}
