import { isStop, type Stop } from "../../common/markers/stop.js";
import { checkFunction } from "../../core/checks.js";
import { END } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { Callback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";
import { Leading, MAPS } from "../slicing/leading.js";

/**
 * Like `fold`, but yields the accumulator after each item. `init` itself is not yielded. If `f` returns `stop()`,
 * `scan` closes the source and ends without yielding the stop. Every pass starts from the same `init`, so do not mutate
 * it.
 *
 * Cost: one call of `f` for each item, even a skipped one.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * pipe([1, 2, 3], scan(0, (total, x) => total + x), collect); // => [1, 3, 6]
 * pipe(rangeFrom(1), scan(1, (product, x) => (x > 4 ? stop() : product * x)), collect); // => [1, 2, 6, 24]
 * @category Mapping
 */
export function scan<T, A>(
  init: A,
  f: (accumulator: A, item: T) => A | Stop<unknown>,
): (source: Iterable<T>) => Iterable<A> {
  checkFunction("scan", "f", f);
  return stage(SCAN, [init, f]);
}

const SCAN: StagePlan<[init: unknown, f: Callback]> = {
  name: "scan",
  make(source, open, [init, f]) {
    let accumulator = init;
    function accept(item: never): unknown {
      accumulator = f(accumulator as never, item);
      return isStop(accumulator) ? END : accumulator;
    }
    return new Leading(open(source), accept, MAPS);
  },
};
