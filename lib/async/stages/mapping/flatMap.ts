import type { AnyValue } from "../../../common/types.js";
import { checkFunction } from "../../../core/checks.js";
import { itself, Mapped } from "../../core/cursors/sift.js";
import type { ItemOfPart, Part } from "../../core/openPart.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";
import { Flatten } from "./flatten.js";

/**
 * Yields the items of each part that `f` returns. A part is any source or an iterator; a string rejects with a
 * TypeError.
 *
 * Cost: one call of `f` for each item, and one part open at a time. An advance is one advance of each part that it
 * reaches.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * await pipe([1, 2], flatMap(async (x) => [x, x * 10]), collect); // => [1, 10, 2, 20]
 * @category Mapping
 */
export function flatMap<T, P extends Part<AnyValue>>(
  f: (item: T) => Awaitable<P>,
): (source: Source<T>) => AsyncIterable<ItemOfPart<P>>;
export function flatMap<T>(f: (item: T) => Awaitable<Part>): (source: Source<T>) => AsyncIterable<unknown> {
  checkFunction("flatMap", "f", f);
  return stage("flatMap", (source, open) => new Flatten("flatMap", new Mapped(open(source), f, itself)));
}
