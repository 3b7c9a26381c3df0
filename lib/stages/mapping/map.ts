import type { AnyValue } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import type { Cursor } from "../../core/cursor.js";
import { Sieve } from "../../core/cursors/sieve.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";

/**
 * Yields `f(item)` for each item. `f` also sees the items that a later stage passes over, so a skip ends here. If `f`
 * has no side effects, `mapPure` lets skips through.
 *
 * Cost: one call of `f` for each item, delivered or not.
 *
 * @throws TypeError if `f` is no function.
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

/** Puts a callback behind an unread cursor, which that of a `filter` takes in. */
export function mapping<T, U>(source: Cursor<T>, f: (item: T) => U): Cursor<U> {
  if (!(source instanceof Sieve) || source.f) return new Sieve(source, undefined, f);
  source.f = f;
  return source as Cursor<U>;
}
