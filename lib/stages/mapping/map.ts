import type { AnyValue } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import type { Cursor } from "../../core/cursor.js";
import { Sieve } from "../../core/cursors/sieve.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";

/**
 * Yields `f(item)` for each item. If `f` has no side effects, prefer `mapPure`, which passes skips on to the source.
 * `map` calls `f` even for items that a later stage skips.
 *
 * Cost: one call of `f` for each item, even a skipped one.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * pipe([1, 2, 3], map((x) => x * 10), collect); // => [10, 20, 30]
 * @category Mapping
 */
export function map<T, U extends AnyValue>(f: (item: T) => U): (source: Iterable<T>) => Iterable<U> {
  checkFunction("map", "f", f);
  return stage(MAP, f);
}

const MAP: StagePlan<ItemCallback> = {
  name: "map",
  make: (source, open, f) => mapping(open(source), f),
};

/** Maps an unread cursor. The cursor of a `filter` takes `f` itself, so the two stages share one `Sieve`. */
export function mapping<T, U>(source: Cursor<T>, f: (item: T) => U): Cursor<U> {
  if (!(source instanceof Sieve) || source.f) return new Sieve(source, undefined, f);
  source.f = f;
  return source as Cursor<U>;
}
