import type { Stop, StopsOf } from "../../common/markers/stop.js";
import { checkFunction } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { foldUntilStop } from "./foldUntilStop.js";

/**
 * A `fold` that ends at the first `stop(value)` that `f` returns, and returns that stop. Tell the two outcomes apart
 * with `isStop`.
 *
 * Cost: one call of `f` for each item up to the stop.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * const total = pipe([60, 30, 20], tryFold(0, (sum, x) => (sum + x > 100 ? stop(x) : sum + x)));
 * isStop(total) ? `no room for ${total.value}` : total; // => "no room for 20"
 * @category Stopping early
 */
export function tryFold<T, A, R extends A | Stop<unknown>>(
  init: A,
  f: (accumulator: A, item: T) => R,
): (source: Iterable<T>) => A | StopsOf<R>;
export function tryFold<T, A>(init: A, f: (accumulator: A, item: T) => unknown): (source: Iterable<T>) => unknown {
  checkFunction("tryFold", "f", f);
  return consumer({ name: "tryFold", read: (cursor) => foldUntilStop(cursor, init, f) });
}
