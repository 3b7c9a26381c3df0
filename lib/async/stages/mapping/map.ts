import type { AnyValue } from "../../../common/types.js";
import { checkFunction } from "../../../core/checks.js";
import { itself, Mapped } from "../../core/cursors/sift.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * Yields `f(item)` for each item, one call at a time. `f` also sees the items that a later stage passes over; see
 * `mapPure` and `mapConcurrent`.
 *
 * Cost: one call of `f` for each item, delivered or not.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * await pipe([1, 2, 3], map(async (x) => x * 10), collect); // => [10, 20, 30]
 * @category Mapping
 */
export function map<T, U extends AnyValue>(f: (item: T) => Awaitable<U>): (source: Source<T>) => AsyncIterable<U> {
  checkFunction("map", "f", f);
  return stage({ name: "map", role: "maps" }, (source, open) => new Mapped(open(source), f, itself));
}
