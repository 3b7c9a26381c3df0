import { isUnfolded } from "../../common/checks/unfolded.js";
import type { AnyValue, Nothing } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import { END, type End } from "../../core/cursor.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { itself, Sift } from "../core/cursors/sift.js";
import type { Awaitable } from "../core/types.js";
import { after } from "../core/wait.js";
import { produced } from "./produced.js";

/**
 * {@inheritDoc} `f` is not called until its item is needed.
 * @example
 * await collect(unfold(1, async (n) => (n < 3 ? [`page ${n}`, n + 1] : null))); // => ["page 1", "page 2"]
 */
export function unfold<S, T extends AnyValue>(
  seed: S,
  f: (state: S) => Awaitable<readonly [item: Awaitable<T>, nextState: S] | Nothing>,
): AsyncIterable<T> {
  checkFunction("unfold", "f", f, NOT_A_STEP);
  return produced({ name: "unfold" }, Infinity, (indexes) => {
    let state = seed;
    function itemOf(result: readonly [Awaitable<T>, S] | Nothing): Awaitable<T | End> {
      if (!isUnfolded(result)) return END;
      state = result[1];
      return result[0];
    }
    return new Sift<number, T | End, T>(indexes, () => after(f(state), itemOf), itself);
  });
}
