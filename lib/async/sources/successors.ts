import type { Nothing } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import { END } from "../../core/cursor.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { Sift } from "../core/cursors/sift.js";
import type { Awaitable } from "../core/types.js";
import { isThenable } from "../core/wait.js";
import { produced } from "./produced.js";

/**
 * @example
 * await collect(successors(1, async (x) => (x < 100 ? x * 10 : null))); // => [1, 10, 100]
 */
export function successors<T>(first: Awaitable<T | Nothing>, f: (item: T) => Awaitable<T | Nothing>): AsyncIterable<T> {
  checkFunction("successors", "f", f, NOT_A_STEP);
  return produced({ name: "successors" }, first == null ? 0 : Infinity, (indexes) => {
    let item: T;
    return new Sift<number, T | Nothing, T>(
      indexes,
      (index) => (index === 0 ? first : f(item)),
      (next) => (item = next as T) ?? END,
      isThenable(first) ? 0 : 1,
    );
  });
}
