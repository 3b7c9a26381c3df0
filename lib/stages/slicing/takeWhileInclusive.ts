import { runsIn } from "../../common/arithmetic/layout.js";
import type { KeepingStage, NoPromise } from "../../common/types.js";
import type { Side } from "../../core/bounds.js";
import { checkSyncFunction } from "../../core/checks.js";
import { isEnd, type Cursor, type End } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage, StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

/**
 * Yields the leading items that `predicate` accepts, and then the first rejected item. The next pull closes the source
 * without reading from it.
 *
 * Cost: one call of `predicate` for each item.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * pipe([1, 2, 10, 3], takeWhileInclusive((x) => x < 5), collect); // => [1, 2, 10]
 * @category Slicing
 */
export function takeWhileInclusive<T, Then = never>(predicate: (item: T) => NoPromise<Then>): KeepingStage<T>;
export function takeWhileInclusive<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => Iterable<T> {
  checkSyncFunction("takeWhileInclusive", "predicate", predicate);
  return stage(TAKE_WHILE_INCLUSIVE, predicate);
}

const TAKE_WHILE_INCLUSIVE: StagePlan<ItemCallback> = {
  name: "takeWhileInclusive",
  make: (source, open, predicate) => new TakeWhileInclusive(open(source), predicate),
};

class TakeWhileInclusive<T> extends StageCursor<T, T> {
  private isOver = false;

  constructor(
    protected source: Cursor<T>,
    private readonly predicate: (item: T) => unknown,
  ) {
    super();
  }

  pull(): T | End {
    if (this.isOver) return this.finish();
    const { source, predicate } = this;
    const item = source.pull();
    this.isOver = isEnd(item) || !predicate(item);
    return item;
  }

  override bound(side: Side): number {
    return this.isOver ? 0 : runsIn(this.source.bound(side), false, side);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }
}
