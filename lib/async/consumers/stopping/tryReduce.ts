import { checkFunction } from "../../../core/checks.js";
import { END } from "../../../core/cursor.js";
import { isStop, type Stop, type StopsOf } from "../../../common/markers/stop.js";
import { consumer } from "../../core/consumer.js";
import type { Awaitable, Source } from "../../core/types.js";
import { folding } from "../folding/folding.js";

/**
 * @example
 * await pipe([1, 2, 0], tryReduce(async (a, b) => (b === 0 ? stop("zero") : a / b))); // => stop("zero")
 */
export function tryReduce<T, R extends Awaitable<T | Stop<unknown>>>(
  f: (accumulator: T, item: T) => R,
): (source: Source<T>) => Promise<T | StopsOf<Awaited<R>> | undefined>;
export function tryReduce<T>(f: (accumulator: T, item: T) => unknown): (source: Source<T>) => Promise<unknown> {
  checkFunction("tryReduce", "f", f);
  return consumer({ name: "tryReduce" }, (cursor) => folding<T, T>(cursor, END, f, isStop));
}
