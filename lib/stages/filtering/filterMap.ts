import type { AnyValue, Something } from "../../common/types.js";
import { UPPER, type Side } from "../../core/bounds.js";
import { checkFunction } from "../../core/checks.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage, StageCursor } from "../../core/stage.js";
import { BACK_END, EFFECTS, type Trait } from "../../core/traits.js";

/**
 * Yields `f(item)` for each item, and drops the results that are `null` or `undefined`. `0`, `""` and `false` are kept.
 *
 * Cost: one call of `f` for each item, even a skipped one.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * pipe(["a1", "b", "c0"], filterMap((word) => /\d/.exec(word)?.[0]), collect); // => ["1", "0"]
 * @category Filtering
 */
export function filterMap<T, R extends AnyValue>(f: (item: T) => R): (source: Iterable<T>) => Iterable<Something<R>> {
  checkFunction("filterMap", "f", f);
  return stage(FILTER_MAP, f);
}

const FILTER_MAP: StagePlan<ItemCallback> = {
  name: "filterMap",
  make: (source, open, f) => new FilterMap(open(source), f),
};

class FilterMap<T, R> extends StageCursor<T, Something<R>> {
  constructor(
    protected source: Cursor<T>,
    private readonly f: (item: T) => R,
  ) {
    super();
  }

  pull(back?: boolean): Something<R> | End {
    const { source, f } = this;
    for (let item; !isEnd((item = source.pull(back)));) {
      const result = f(item);
      if (result !== undefined && result !== null) return result as Something<R>;
    }
    return END;
  }

  override bound(side: Side): number {
    return side === UPPER ? this.source.bound(side) : 0;
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || (trait === BACK_END ? this.source.has(trait) : super.has(trait));
  }
}
