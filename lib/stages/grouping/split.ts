import { runsIn } from "../../common/arithmetic/layout.js";
import type { NoPromise } from "../../common/types.js";
import type { Side } from "../../core/bounds.js";
import { checkSyncFunction } from "../../core/checks.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage, StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

/**
 * Splits the source at each item that `predicate` accepts, and yields the pieces as arrays without those separators. As
 * with a string's `split`, n separators make n + 1 arrays, including empty ones. An empty source yields one empty
 * array.
 *
 * Cost: one call of `predicate` for each item. It buffers one array.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * pipe([1, 2, 0, 0, 3, 0], split((x) => x === 0), collect); // => [[1, 2], [], [3], []]
 * @category Grouping
 */
export function split<T, Then = never>(
  predicate: (item: T) => NoPromise<Then>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => Iterable<U[]>;
export function split<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => Iterable<T[]> {
  checkSyncFunction("split", "predicate", predicate);
  return stage(SPLIT, predicate);
}

const SPLIT: StagePlan<ItemCallback> = {
  name: "split",
  make: (source, open, predicate) => new Split(open(source), predicate),
};

class Split<T> extends StageCursor<T, T[]> {
  private done = false;

  constructor(
    protected source: Cursor<T>,
    private readonly predicate: (item: T) => unknown,
  ) {
    super();
  }

  pull(): T[] | End {
    if (this.done) return END;
    const { source, predicate } = this;
    const piece: T[] = [];
    let item;
    while (!isEnd((item = source.pull())) && !predicate(item)) piece.push(item);
    this.done = isEnd(item);
    return piece;
  }

  override bound(side: Side): number {
    return runsIn(this.source.bound(side), !this.done, side);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }
}
