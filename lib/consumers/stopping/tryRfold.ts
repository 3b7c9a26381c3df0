import type { Stop, StopsOf } from "../../common/markers/stop.js";
import { checkFunction } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { BACK } from "../../core/flags.js";
import { withBack } from "../../core/reading/backEnd.js";
import { foldUntilStop } from "./foldUntilStop.js";

/**
 * Like `rfold`, but if `f` returns a `stop(value)`, it ends early and returns that stop.
 *
 * Cost: one call of `f` for each item up to the stop. Without a back end, it first buffers the whole source.
 *
 * @throws TypeError if `f` is not a function.
 * @throws RangeError if the source has to be buffered and is known to be endless.
 * @example
 * const name = pipe("a/bc", tryRfold("", (text, letter) => (letter === "/" ? stop(text) : letter + text)));
 * isStop(name) && name.value; // => "bc"
 * @category Stopping early
 */
export function tryRfold<T, A, R extends A | Stop<unknown>>(
  init: A,
  f: (accumulator: A, item: T) => R,
): (source: Iterable<T>) => A | StopsOf<R>;
export function tryRfold<T, A>(init: A, f: (accumulator: A, item: T) => unknown): (source: Iterable<T>) => unknown {
  checkFunction("tryRfold", "f", f);
  return consumer({ name: "tryRfold", read: (cursor, name) => foldUntilStop(withBack(name, cursor), init, f, BACK) });
}
