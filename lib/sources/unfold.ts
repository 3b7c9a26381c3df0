import { isUnfolded } from "../common/checks/unfolded.js";
import type { AnyValue, Nothing } from "../common/types.js";
import { checkFunction } from "../core/checks.js";
import { END } from "../core/cursor.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";
import { Produced } from "./produced.js";

/**
 * Builds a sequence from a state, starting with `seed`. `f(state)` returns `[item, nextState]`, or `null` or
 * `undefined` to end. Every pass starts from the same `seed`, so do not mutate `seed` if you read the source more than
 * once.
 *
 * Cost: one call of `f` for each item, even a skipped one.
 *
 * @throws TypeError if `f` is not a function, or when it returns anything but a pair, `null` or `undefined`.
 * @example
 * collect(unfold(1905, (n) => (n > 0 ? [n % 10, Math.floor(n / 10)] : null))); // => [5, 0, 9, 1]
 * @category Sources
 */
export function unfold<S, T extends AnyValue>(
  seed: S,
  f: (state: S) => readonly [item: T, nextState: S] | Nothing,
): Iterable<T> {
  checkFunction("unfold", "f", f, NOT_A_STEP);
  return sourceOf({
    name: "unfold",
    make: () => {
      let state = seed;
      return new Produced<T>(() => {
        const result = f(state);
        if (!isUnfolded(result)) return END;
        state = result[1];
        return result[0];
      });
    },
  });
}
