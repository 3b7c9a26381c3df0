import { spanOfStrides, stridesAtOnce, stridesIn } from "../../../common/arithmetic/sizes.js";
import { checkPositive } from "../../../core/checks.js";
import type { Side } from "../../../core/bounds.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { Gapped } from "../../core/cursors/gapped.js";
import { stage } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { PassingStage } from "../../core/types.js";

/**
 * @example
 * await pipe(range(10), stepBy(4), collect); // => [0, 4, 8]
 */
export function stepBy(step: number): PassingStage {
  checkPositive("stepBy", "step", step);
  return stage({ name: "stepBy", passesSkips: true }, (source, open) => new StepBy(open(source), step));
}

export class StepBy<T> extends Gapped<T> {
  /** Items to skip before the next one: none at first, then `stride - 1`. */
  private gap = 0;

  constructor(
    protected source: AsyncCursor<T>,
    private readonly stride: number,
  ) {
    super();
  }

  override *advance(n: number): Task<number> {
    const { stride } = this;
    let passed = 0;
    while (passed < n) {
      const gap = this.nextGap();
      const span = spanOfStrides(Math.min(n - passed, stridesAtOnce(stride)), gap, stride);
      const moved = yield* this.source.advance(span);
      passed += stridesIn(moved, gap, stride);
      if (moved < span) break;
    }
    return passed;
  }

  override bound(side: Side): number {
    return stridesIn(this.source.bound(side), this.gap, this.stride);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(spanOfStrides(n, this.gap, this.stride));
  }

  protected nextGap(): number {
    const { gap } = this;
    this.gap = this.stride - 1;
    return gap;
  }
}
