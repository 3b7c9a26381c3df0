import type { AnyValue } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import { isEnd } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import { stage } from "../../core/stage.js";
import { EFFECTS, isBackEnd, type Trait } from "../../core/traits.js";
import { Intersperse } from "./intersperse.js";

/**
 * Yields the items with a separator between neighbours, and calls `f()` to make each separator.
 *
 * Cost: one call of `f` for each separator, even a skipped one. An advance skips the source's items one at a time,
 * without producing them.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * let gaps = 0;
 * pipe(["a", "b", "c"], intersperseWith(() => ++gaps), collect); // => ["a", 1, "b", 2, "c"]
 * @category Combining
 */
export function intersperseWith<S extends AnyValue>(f: () => S): <T>(source: Iterable<T>) => Iterable<T | S> {
  checkFunction("intersperseWith", "f", f);
  return stage(INTERSPERSE_WITH, f);
}

const INTERSPERSE_WITH: StagePlan<() => unknown> = {
  name: "intersperseWith",
  make: (source, open, f) => new IntersperseWith(open(source), f),
};

class IntersperseWith<T, S> extends Intersperse<T, S> {
  override advance(n: number): number {
    const { separate } = this;
    let passed = 0;
    while (passed < n) {
      // Skip a separator and its item together where possible, so that the item is not produced.
      const step = this.started && isEnd(this.held) && n - passed > 1 ? 2 : 1;
      if (super.advance(step) < step) break;
      if (step === 2) separate();
      passed += step;
    }
    return passed;
  }

  /** `f` must be called in the order of the separators, so there is no back end. */
  override has(trait: Trait): boolean {
    return trait === EFFECTS || (!isBackEnd(trait) && super.has(trait));
  }
}
