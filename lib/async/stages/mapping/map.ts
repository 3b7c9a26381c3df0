import type { AnyValue } from "../../../common/types.js";
import { checkFunction } from "../../../core/checks.js";
import { itself, Mapped } from "../../core/cursors/sift.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * {@inheritDoc} `map` awaits each call before it makes the next. To run several calls at once, use `mapConcurrent`.
 * @example
 * await pipe([1, 2, 3], map(async (x) => x * 10), collect); // => [10, 20, 30]
 */
export function map<T, U extends AnyValue>(f: (item: T) => Awaitable<U>): (source: Source<T>) => AsyncIterable<U> {
  checkFunction("map", "f", f);
  return stage({ name: "map" }, (source, open) => new Mapped(open(source), f, itself));
}
