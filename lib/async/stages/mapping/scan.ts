import { isStop, type Stop } from "../../../common/markers/stop.js";
import { checkFunction } from "../../../core/checks.js";
import { END } from "../../../core/cursor.js";
import { Leading } from "../../core/cursors/sift.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * @example
 * await pipe([1, 2, 3], scan(0, async (total, x) => total + x), collect); // => [1, 3, 6]
 */
export function scan<T, A>(
  init: A,
  f: (accumulator: A, item: T) => Awaitable<A | Stop<unknown>>,
): (source: Source<T>) => AsyncIterable<A> {
  checkFunction("scan", "f", f);
  return stage({ name: "scan" }, (source, open) => {
    let accumulator = init;
    return new Leading<T, A | Stop<unknown>, A>(
      open(source),
      (item) => f(accumulator, item),
      (result) => (isStop(result) ? END : (accumulator = result)),
    );
  });
}
