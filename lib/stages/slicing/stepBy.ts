import { gapFromBack, spanOfStrides, stridesAtOnce, stridesIn } from "../../common/arithmetic/sizes.js";
import type { Side } from "../../core/bounds.js";
import { checkPositive } from "../../core/checks.js";
import { nthOf, type Cursor, type End } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { exactSize } from "../../core/exhaust.js";
import type { StagePlan } from "../../core/pipeline.js";
import { stage, StageCursor } from "../../core/stage.js";
import { isBackEnd, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/**
 * Yields the first item and then every `step`th one. The items between are skipped without being produced.
 *
 * Cost: one advance and one pull of the source for each item. An advance is one advance of the source.
 *
 * @throws RangeError if `step` is not a positive integer.
 * @example
 * pipe(range(10), stepBy(4), collect); // => [0, 4, 8]
 * @category Slicing
 */
export function stepBy(step: number): <T>(source: Iterable<T>) => Iterable<T> {
  checkPositive("stepBy", "step", step);
  return stage(STEP_BY, step);
}

const STEP_BY: StagePlan<number> = {
  name: "stepBy",
  passesSkips: true,
  make: (source, open, step) => striding(open(source), step),
};

/** Every `step`th item of a cursor. */
export function striding<T>(source: Cursor<T>, step: number): Cursor<T> {
  // An array that already has a stride gets a `StepBy`, because the product of two steps could overflow.
  if (!(source instanceof ArrayCursor) || source.stride > 1) return new StepBy(source, step);
  source.stride = step;
  return source;
}

class StepBy<T> extends StageCursor<T, T> {
  /** Items to skip before the next one: none at first, then `step - 1`. */
  private gap = 0;
  /** Like `gap`, but counted from the back. It is -1 before the first step from the back. */
  private backGap = -1;

  constructor(
    protected source: Cursor<T>,
    private readonly step: number,
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    return nthOf(this.source, this.takeGap(back), back);
  }

  override advance(n: number, back?: boolean): number {
    const { step } = this;
    let passed = 0;
    while (passed < n) {
      const gap = this.takeGap(back);
      const span = spanOfStrides(Math.min(n - passed, stridesAtOnce(step)), gap, step);
      const moved = this.source.advance(span, back);
      passed += stridesIn(moved, gap, step);
      if (moved < span) break;
    }
    return passed;
  }

  override bound(side: Side): number {
    return stridesIn(this.source.bound(side), this.gap, this.step);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(spanOfStrides(n, this.gap, this.step));
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) ? this.source.has(SIZED_BACK_END) : super.has(trait);
  }

  private takeGap(back?: boolean): number {
    const { gap, backGap, step } = this;
    if (!back) {
      this.gap = step - 1;
      return gap;
    }
    this.backGap = step - 1;
    return backGap < 0 ? gapFromBack(exactSize("stepBy", this.source), gap, step) : backGap;
  }
}
