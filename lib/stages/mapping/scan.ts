import { isStop, type Stop } from "../../common/markers/stop.js";
import { checkFunction } from "../../core/checks.js";
import { END } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { Callback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";
import { Leading, MAPS } from "../slicing/leading.js";

/**
 * Yields each accumulator that a `fold` would go through, without `init` itself. If `f` returns `stop()`, it closes
 * the source and ends without yielding that. Every pass starts from the same `init`, so do not mutate it.
 *
 * Cost: one call of `f` for each item, delivered or not.
 *
 * @throws TypeError if `f` is no function.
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
