import type { Stop, StopsOf } from "../../common/markers/stop.js";
import { checkFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { foldUntilStop } from "./foldUntilStop.js";

/**
 * Like `reduce` without `init`, but if `f` returns a `stop(value)`, it ends early and returns that stop. For an empty
 * source it returns `undefined`.
 *
 * Cost: one call of `f` for each item after the first, up to the stop.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * pipe([8, 2, 2], tryReduce((a, b) => (b === 0 ? stop("zero") : a / b))); // => 2
 * isStop(pipe([8, 0, 2], tryReduce((a, b) => (b === 0 ? stop("zero") : a / b)))); // => true
 * @category Stopping early
 */
export function tryReduce<T, R extends T | Stop<unknown>>(
  f: (accumulator: T, item: T) => R,
): (source: Iterable<T>) => T | StopsOf<R> | undefined;
export function tryReduce<T>(f: (accumulator: T, item: T) => unknown): (source: Iterable<T>) => unknown {
  checkFunction("tryReduce", "f", f);
  return consumer(TRY_REDUCE, f);
}

const TRY_REDUCE: ConsumerPlan<(accumulator: never, item: never) => unknown> = {
  name: "tryReduce",
  read(cursor, _name, f) {
    const first = cursor.pull();
    return isEnd(first) ? undefined : foldUntilStop(cursor, first as never, f);
  },
};
