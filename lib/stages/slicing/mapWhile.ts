import type { AnyValue, Something } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import { END } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";
import { Leading, MAPS } from "./leading.js";

/**
 * Yields `f(item)` until `f` returns `null` or `undefined`, and then closes the source. The rejected item is consumed.
 * To leave it in a `peekable` handle, use `nextIfMap`.
 *
 * Cost: one call of `f` for each item, and one for the rejected item.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * pipe("20x4", mapWhile((char) => (/\d/.test(char) ? Number(char) : null)), collect); // => [2, 0]
 * @category Slicing
 */
export function mapWhile<T, R extends AnyValue>(f: (item: T) => R): (source: Iterable<T>) => Iterable<Something<R>>;
export function mapWhile<T>(f: (item: T) => unknown): (source: Iterable<T>) => Iterable<unknown> {
  checkFunction("mapWhile", "f", f);
  return stage(MAP_WHILE, f);
}

const MAP_WHILE: StagePlan<ItemCallback> = {
  name: "mapWhile",
  make: (source, open, f) => new Leading(open(source), (item) => f(item) ?? END, MAPS),
};
