import { picksLeft, PickSpan, RisingIndices } from "../../../common/picking/risingIndices.js";
import { LOWER, type Side } from "../../../core/bounds.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import { EFFECTS, type Trait } from "../../../core/traits.js";
import { closeAll } from "../../core/closing.js";
import { EMPTY, nthOf, pulled, type AsyncCursor } from "../../core/cursor.js";
import { openAll } from "../../core/pipeline.js";
import { checkSource } from "../../core/sourceChecks.js";
import { Routine, stage } from "../../core/stage.js";
import { awaited, type Task } from "../../core/task.js";
import type { PassingStage, Source } from "../../core/types.js";

/**
 * @example
 * await pipe(range(1e15), pickAt([0, 5, 1e12]), collect); // => [0, 5, 1e12]
 */
export function pickAt(indices: Source<number>): PassingStage;
export function pickAt(indices: Source<number>): (source: Source<unknown>) => AsyncIterable<unknown> {
  checkSource("pickAt", indices, "indices");
  return stage(
    { name: "pickAt", combines: true, passesSkips: true },
    (source, open) => new PickAt(...(openAll([source, indices], open) as [AsyncCursor<unknown>, AsyncCursor<number>])),
    [indices],
  );
}

class PickAt<T> extends Routine<T, T> {
  private readonly rising = new RisingIndices();

  constructor(
    protected source: AsyncCursor<T>,
    private indices: AsyncCursor<number>,
  ) {
    super();
  }

  protected *step(): Task<T | End> {
    const index = yield* pulled(this.indices);
    const item = isEnd(index) ? END : yield* nthOf(this.source, this.rising.gapTo(index));
    if (isEnd(item)) yield* awaited(this.close());
    return item;
  }

  override *advance(n: number): Task<number> {
    for (let passed = 0; passed < n;) {
      const picks = new PickSpan(this.rising, n - passed, this.source.bound(LOWER));
      while (picks.wantsMore()) picks.add(yield* pulled(this.indices));
      passed += picks.picksIn(picks.span && (yield* this.source.advance(picks.span)));
      if (picks.isLast) {
        yield* awaited(this.close());
        return passed;
      }
    }
    return n;
  }

  override bound(side: Side): number {
    return picksLeft(this.source, this.indices, side);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS ? this.source.has(trait) || this.indices.has(trait) : super.has(trait);
  }

  override close(): Promise<void> {
    const { source, indices } = this;
    this.source = this.indices = EMPTY;
    return closeAll([source, indices]);
  }
}
