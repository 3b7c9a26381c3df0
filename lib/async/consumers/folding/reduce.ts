import { checkFunction } from "../../../core/checks.js";
import { END } from "../../../core/cursor.js";
import { consumer } from "../../core/consumer.js";
import type { Awaitable, Source } from "../../core/types.js";
import { folding } from "./folding.js";

/**
 * @example
 * await pipe([1, 2, 3], reduce(async (a, b) => a + b)); // => 6
 */
export function reduce<T>(f: (accumulator: T, item: T) => Awaitable<T>): (source: Source<T>) => Promise<T | undefined>;
export function reduce<T, A>(f: (accumulator: A, item: T) => Awaitable<A>, init: A): (source: Source<T>) => Promise<A>;
export function reduce<T>(
  f: (accumulator: T, item: T) => unknown,
  ...init: [T?]
): (source: Source<T>) => Promise<T | undefined> {
  checkFunction("reduce", "f", f);
  return consumer({ name: "reduce" }, (cursor) => folding(cursor, init.length > 0 ? (init[0] as T) : END, f));
}
