import type { Stop, StopsOf } from "../../common/markers/stop.js";
import { checkFunction } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { foldUntilStop } from "./foldUntilStop.js";

/**
 * Like `fold`, but if `f` returns a `stop(value)`, it ends early and returns that stop. Use `isStop` to check which
 * result you got.
 *
 * Cost: one call of `f` for each item up to the stop.
 *
 * @throws TypeError if `f` is not a function.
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
