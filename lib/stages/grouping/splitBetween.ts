import { runsIn } from "../../common/arithmetic/layout.js";
import type { NoPromise } from "../../common/types.js";
import type { Side } from "../../core/bounds.js";
import { checkSyncFunction } from "../../core/checks.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import { stage, StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

/**
 * Splits the source between neighbours for which `predicate(previous, item)` is true, and yields the pieces as fresh
 * arrays. No array is empty, and no item is dropped.
 *
 * Cost: one call of `predicate` for each item but the first. It buffers one array, and reads one item past the array to
 * find where it ends.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * pipe([1, 2, 3, 7, 8, 20], splitBetween((a, b) => b - a > 1), collect); // => [[1, 2, 3], [7, 8], [20]]
 * @category Grouping
 */
export function splitBetween<T, Then = never>(
  predicate: (previous: T, item: T) => NoPromise<Then>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => Iterable<U[]>;
export function splitBetween<T>(predicate: (previous: T, item: T) => unknown): (source: Iterable<T>) => Iterable<T[]> {
  checkSyncFunction("splitBetween", "predicate", predicate);
  return stage(SPLIT_BETWEEN, predicate);
}

const SPLIT_BETWEEN: StagePlan<(previous: never, item: never) => unknown> = {
  name: "splitBetween",
  make: (source, open, predicate) => new SplitBetween(open(source), predicate),
};

class SplitBetween<T> extends StageCursor<T, T[]> {
  /** The items of the array that has begun and is not yet yielded. */
  private piece: T[] = [];

  constructor(
    protected source: Cursor<T>,
    private readonly predicate: (previous: T, item: T) => unknown,
  ) {
    super();
  }

  pull(): T[] | End {
    const { source, predicate, piece } = this;
    let item;
    while (!isEnd((item = source.pull())) && !(piece.length > 0 && predicate(piece[piece.length - 1] as T, item)))
      piece.push(item);
    this.piece = isEnd(item) ? [] : [item];
    return piece.length > 0 ? piece : END;
  }

  override bound(side: Side): number {
    return runsIn(this.source.bound(side), this.piece.length > 0, side);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }
}
