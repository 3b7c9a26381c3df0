import type { AnyValue } from "../../../common/types.js";
import { checkFunction, checkPositive, fail } from "../../../core/checks.js";
import { newController, type Controller, type Signal } from "../../core/signals.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";
import { after } from "../../core/wait.js";
import { ReadAhead } from "./readAhead.js";

/**
 * The options of {@link mapConcurrent}.
 *
 * @category Concurrency
 */
export interface ConcurrencyOptions {
  /** Whether results keep the order of their items, as by default, or come as they are ready. */
  readonly ordered?: boolean | undefined;
}

/**
 * Yields `f(item, signal)` for each item, with up to `limit` calls in flight. It starts at the first pull, and a result
 * keeps its slot until it is delivered.
 *
 * The first error to happen, in `f` or in the source, wins: it aborts `signal` and closes the source, and is thrown
 * after the results that were ready. An early exit aborts `signal` too.
 *
 * Cost: one call of `f` for each item, delivered or not. It holds up to `limit` items.
 *
 * @throws TypeError if `f` is no function.
 * @throws RangeError if `limit` is not a positive integer.
 * @example
 * await pipe([1, 2, 3], mapConcurrent(2, async (x) => x * 10), collect); // => [10, 20, 30]
 * @category Concurrency
 */
export function mapConcurrent<T, U extends AnyValue>(
  limit: number,
  f: (item: T, signal: Signal) => Awaitable<U>,
  options: ConcurrencyOptions = {},
): (source: Source<T>) => AsyncIterable<U> {
  checkPositive("mapConcurrent", "limit", limit);
  checkFunction("mapConcurrent", "f", f);
  if (Object(options) !== options) fail(TypeError, "mapConcurrent", "options", "{ ordered }", options);
  const { ordered = true } = options;
  if (typeof ordered !== "boolean") fail(TypeError, "mapConcurrent", "ordered", "a boolean", ordered);
  return stage("mapConcurrent", (source, open) => {
    // Calls in flight share no signal, because Node warns of a leak at the eleventh listener on one.
    const all: Controller[] = [];
    const free: Controller[] = [];
    function call(item: T): Awaitable<U> {
      const controller = free.pop() ?? (all[all.length] = newController());
      return after(f(item, controller.signal), (result) => (free.push(controller), result));
    }
    return new ReadAhead(open(source), limit, call, ordered, (error) => all.forEach((each) => each.abort(error)));
  });
}
