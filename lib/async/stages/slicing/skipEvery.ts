import { gapAfter, sizeBetweenStrides, spanBetweenStrides, stridesAtOnce } from "../../../common/arithmetic/sizes.js";
import { checkPositive } from "../../../core/checks.js";
import type { Side } from "../../../core/bounds.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { Gapped } from "../../core/cursors/gapped.js";
import { stage } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { PassingStage } from "../../core/types.js";
import { Take } from "./take.js";

/**
 * @example
 * await pipe(rangeInclusive(1, 7), skipEvery(3), collect); // => [1, 2, 4, 5, 7]
 */
export function skipEvery(n: number): PassingStage {
  checkPositive("skipEvery", "n", n);
  return stage({ name: "skipEvery", passesSkips: true }, (source, open) =>
    n === 1 ? new Take(open(source), 0) : new SkipEvery(open(source), n),
  );
}

class SkipEvery<T> extends Gapped<T> {
  /** Items to keep before the next one to drop. */
  private gap: number;

  constructor(
    protected source: AsyncCursor<T>,
    private readonly period: number,
  ) {
    super();
    this.gap = period - 1;
  }

  protected nextGap(): number {
    return this.takeGap(1) === 0 ? 1 : 0;
  }

  override *advance(n: number): Task<number> {
    let passed = 0;
    while (passed < n) {
      // At most every second item is dropped.
      const count = Math.min(n - passed, stridesAtOnce(2));
      const gap = this.takeGap(count);
      const span = spanBetweenStrides(count, gap, this.period);
      const moved = yield* this.source.advance(span);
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

  /** Returns the gap, and moves it on by `count` kept items. */
  private takeGap(count: number): number {
    const { gap } = this;
    this.gap = gapAfter(count, gap, this.period);
    return gap;
  }
}
