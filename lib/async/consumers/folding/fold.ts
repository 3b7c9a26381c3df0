import { checkFunction } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import type { Awaitable, Source } from "../../core/types.js";
import { folding } from "./folding.js";

/**
 * {@inheritDoc} Each result of `f` is awaited.
 * @example
 * await pipe([1, 2, 5], fold(0, async (number, digit) => number * 10 + digit)); // => 125
 */
export function fold<T, A>(init: A, f: (accumulator: A, item: T) => Awaitable<A>): (source: Source<T>) => Promise<A> {
  checkFunction("fold", "f", f);
  return consumer({ name: "fold" }, (cursor) => folding(cursor, init, f) as Promise<A>);
}
