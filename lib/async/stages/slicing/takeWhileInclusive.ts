import { runsIn } from "../../../common/arithmetic/layout.js";
import { checkFunction } from "../../../core/checks.js";
import type { Side } from "../../../core/bounds.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import { Mapped } from "../../core/cursors/sift.js";
import { stage, StageCursor } from "../../core/stage.js";
import type { KeepingStage, Source } from "../../core/types.js";

/**
 * @example
 * await pipe(rangeFrom(1), takeWhileInclusive(async (x) => x < 3), collect); // => [1, 2, 3]
 */
export function takeWhileInclusive<T>(predicate: (item: T) => unknown): KeepingStage<T>;
export function takeWhileInclusive<T>(predicate: (item: T) => unknown): (source: Source<T>) => AsyncIterable<T> {
  checkFunction("takeWhileInclusive", "predicate", predicate);
  return stage({ name: "takeWhileInclusive" }, (source, open) => new TakeWhileInclusive(open(source), predicate));
}

class TakeWhileInclusive<T> extends StageCursor<T, T> {
  protected source: AsyncCursor<T>;
  private isOver = false;

  constructor(items: AsyncCursor<T>, predicate: (item: T) => unknown) {
    super();
    this.source = new Mapped<T, unknown, T>(items, predicate, (accepted, item) => {
      this.isOver = !accepted;
      return item;
    });
  }

  pull(): Pulled<T> {
    return (this.isOver ? this.finish() : this.source).pull();
  }

  override bound(side: Side): number {
    return this.isOver ? 0 : runsIn(this.source.bound(side), false, side);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }
}
