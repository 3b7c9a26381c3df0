import type { AnyValue } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import { tailOf, type Cursor, type Tail } from "../../core/cursor.js";
import { Sieve } from "../../core/cursors/sieve.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";
import { SKIPS, type Trait } from "../../core/traits.js";

/**
 * Yields `f(item)` for each item, and never calls `f` for a skipped item. `f` should have no side effects.
 *
 * Cost: one call of `f` for each item that is not skipped. An advance is one advance of the source.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * pipe(range(1e15), mapPure((x) => `frame ${x}`), nth(1e12)); // => "frame 1000000000000"
 * @category Mapping
 */
export function mapPure<T, U extends AnyValue>(f: (item: T) => U): (source: Iterable<T>) => Iterable<U> {
  checkFunction("mapPure", "f", f);
  return stage(MAP_PURE, f);
}

const MAP_PURE: StagePlan<ItemCallback> = {
  name: "mapPure",
  passesSkips: true,
  make: (source, open, f) => new MappedPure(open(source), f),
};

export class MappedPure<T, U> extends Sieve<T, U> {
  constructor(source: Cursor<T>, f: (item: T) => U) {
    super(source, undefined, f);
  }

  override advance(n: number, back?: boolean, uncounted?: boolean): number {
    return this.source.advance(n, back, uncounted);
  }

  override has(trait: Trait): boolean {
    return trait === SKIPS || this.source.has(trait);
  }

  override tail(wanted: Tail): Cursor<U> {
    this.source = tailOf(this.source, wanted);
    return this;
  }
}
