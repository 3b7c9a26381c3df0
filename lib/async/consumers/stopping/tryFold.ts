import { checkFunction } from "../../../core/checks.js";
import { isStop, type Stop, type StopsOf } from "../../../common/markers/stop.js";
import { consumer } from "../../core/consumer.js";
import type { Awaitable, Source } from "../../core/types.js";
import { folding } from "../folding/folding.js";

/**
 * @example
 * await pipe(rangeFrom(1), tryFold(0, async (total, x) => (total > 5 ? stop(x) : total + x))); // => stop(4)
 */
export function tryFold<T, A, R extends Awaitable<A | Stop<unknown>>>(
  init: A,
  f: (accumulator: A, item: T) => R,
): (source: Source<T>) => Promise<A | StopsOf<Awaited<R>>>;
export function tryFold<T, A>(
  init: A,
  f: (accumulator: A, item: T) => unknown,
): (source: Source<T>) => Promise<unknown> {
  checkFunction("tryFold", "f", f);
  return consumer({ name: "tryFold" }, (cursor) => folding(cursor, init, f, isStop));
}
