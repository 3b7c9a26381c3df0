import { picksLeft, PickSpan, RisingIndices } from "../../../common/picking/risingIndices.js";
import { LOWER, type Side } from "../../../core/bounds.js";
import { isEnd } from "../../../core/cursor.js";
import { EFFECTS, type Trait } from "../../../core/traits.js";
import { closeAll } from "../../core/closing.js";
import { EMPTY, Ending, pulled, type AsyncCursor, type Pulled } from "../../core/cursor.js";
import { Gapped } from "../../core/cursors/gapped.js";
import { openAll } from "../../core/pipeline.js";
import { checkSource } from "../../core/sourceChecks.js";
import { stage } from "../../core/stage.js";
import { awaited, type Task } from "../../core/task.js";
import type { PassingStage, Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";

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

class PickAt<T> extends Gapped<T> {
  private readonly rising = new RisingIndices();
  private ending: Ending | undefined = undefined;

  constructor(
    protected source: AsyncCursor<T>,
    private indices: AsyncCursor<number>,
  ) {
    super();
  }

  override pull(): Pulled<T> {
    if (this.ending) return this.ending.pull();
    const item = super.pull();
    return isEnd(item) ? (this.ending = new Ending(this.close())).pull() : item;
  }

  protected nextGap(): Pulled<number> {
    const index = this.indices.pull();
    return isEnd(index) || isWait(index) ? index : this.rising.gapTo(index);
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
