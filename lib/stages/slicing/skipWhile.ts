import type { KeepingStage, NoPromise } from "../../common/types.js";
import { UPPER, type Side } from "../../core/bounds.js";
import { checkSyncFunction } from "../../core/checks.js";
import { chunkOf } from "../../core/chunking.js";
import { isEnd, type Cursor, type End } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage, StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

/**
 * Drops the leading items that `predicate` accepts, and yields the rest, starting with the first rejected item.
 *
 * Cost: one call of `predicate` for each item dropped, and one for the first that is kept. From there on, an advance
 * is one advance of the source.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * pipe([1, 2, 10, 3], skipWhile((x) => x < 5), collect); // => [10, 3]
 * @category Slicing
 */
export function skipWhile<T, Then = never>(predicate: (item: T) => NoPromise<Then>): KeepingStage<T>;
export function skipWhile<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => Iterable<T> {
  checkSyncFunction("skipWhile", "predicate", predicate);
  return stage(SKIP_WHILE, predicate);
}

const SKIP_WHILE: StagePlan<ItemCallback> = {
  name: "skipWhile",
  make: (source, open, predicate) => new SkipWhile(open(source), predicate),
};

class SkipWhile<T> extends StageCursor<T, T> {
  private skipping = true;

  constructor(
    protected source: Cursor<T>,
    private readonly predicate: (item: T) => unknown,
  ) {
    super();
  }

  pull(): T | End {
    const { source, predicate } = this;
    let item = source.pull();
    if (this.skipping) {
      while (!isEnd(item) && predicate(item)) item = source.pull();
      this.skipping = false;
    }
    return item;
  }

  override advance(n: number): number {
    if (!this.skipping) return this.source.advance(n);
    return isEnd(this.pull()) ? 0 : 1 + (n - 1 && this.source.advance(n - 1));
  }

  override chunk(n: number, expected: number): T[] {
    const first = this.pull();
    return isEnd(first) ? [] : n > 1 ? [first].concat(chunkOf(this.source, n - 1, expected && expected - 1)) : [first];
  }

  override bound(side: Side): number {
    return side === UPPER || !this.skipping ? this.source.bound(side) : 0;
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }
}
