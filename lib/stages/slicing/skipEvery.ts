import {
  gapAfter,
  gapFromBack,
  sizeBetweenStrides,
  spanBetweenStrides,
  stridesAtOnce,
} from "../../common/arithmetic/sizes.js";
import type { Side } from "../../core/bounds.js";
import { checkPositive } from "../../core/checks.js";
import { nthOf, type Cursor, type End } from "../../core/cursor.js";
import { exactSize } from "../../core/exhaust.js";
import type { StagePlan } from "../../core/pipeline.js";
import { stage, StageCursor } from "../../core/stage.js";
import { isBackEnd, SIZED_BACK_END, type Trait } from "../../core/traits.js";
import { taking } from "./take.js";

/**
 * Drops every `n`th item without producing it. `skipEvery(1)` yields nothing and reads nothing.
 *
 * Cost: one advance for each item dropped. An advance is one advance of the source.
 *
 * @throws RangeError if `n` is not a positive integer.
 * @example
 * pipe(rangeInclusive(1, 7), skipEvery(3), collect); // => [1, 2, 4, 5, 7]
 * @category Slicing
 */
export function skipEvery(n: number): <T>(source: Iterable<T>) => Iterable<T> {
  checkPositive("skipEvery", "n", n);
  return stage(SKIP_EVERY, n);
}

const SKIP_EVERY: StagePlan<number> = {
  name: "skipEvery",
  passesSkips: true,
  make: (source, open, n) => (n === 1 ? taking(open(source), 0) : new SkipEvery(open(source), n)),
};

class SkipEvery<T> extends StageCursor<T, T> {
  /** Items to keep before the next one to drop. */
  private gap: number;
  /** Like `gap`, but counted from the back. It is -1 before the first step from the back. */
  private backGap = -1;

  constructor(
    protected source: Cursor<T>,
    private readonly period: number,
  ) {
    super();
    this.gap = period - 1;
  }

  pull(back?: boolean): T | End {
    return nthOf(this.source, this.takeGap(1, back) === 0 ? 1 : 0, back);
  }

  override advance(n: number, back?: boolean): number {
    let passed = 0;
    while (passed < n) {
      // At most every second item is dropped.
      const count = Math.min(n - passed, stridesAtOnce(2));
      const gap = this.takeGap(count, back);
      const span = spanBetweenStrides(count, gap, this.period);
      const moved = this.source.advance(span, back);
      passed += sizeBetweenStrides(moved, gap, this.period);
      if (moved < span) break;
    }
    return passed;
  }

  override bound(side: Side): number {
    return sizeBetweenStrides(this.source.bound(side), this.gap, this.period);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(spanBetweenStrides(n, this.gap, this.period));
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) ? this.source.has(SIZED_BACK_END) : super.has(trait);
  }

  /** Returns the gap at one end, and moves it on by `count` kept items. */
  private takeGap(count: number, back?: boolean): number {
    const { period } = this;
    if (back && this.backGap < 0) this.backGap = gapFromBack(exactSize("skipEvery", this.source), this.gap, period);
    const gap = back ? this.backGap : this.gap;
    if (back) this.backGap = gapAfter(count, gap, period);
    else this.gap = gapAfter(count, gap, period);
    return gap;
  }
}
