import { runsIn } from "../../common/arithmetic/layout.js";
import { sameValueZero } from "../../common/equality.js";
import type { NoPromise } from "../../common/types.js";
import type { Side } from "../../core/bounds.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage, StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

/**
 * Yields each run of neighbouring items with an equal key, as `[key, items]`. The same key can appear in several runs.
 * To get one group for each key, use `groupBy`. Keys are compared as a Map compares them.
 *
 * Cost: one call of `key` for each item. It buffers one run, and reads one item past the run to find where it ends.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @example
 * pipe([1, 3, 2, 5], chunkBy((x) => x % 2), collect); // => [[1, [1, 3]], [0, [2]], [1, [5]]]
 * @category Grouping
 */
export function chunkBy<T, K, Then = never>(
  key: (item: T) => NoPromise<Then, K>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => Iterable<[K, U[]]>;
export function chunkBy<T, K>(key: (item: T) => K, ...more: unknown[]): (source: Iterable<T>) => Iterable<[K, T[]]> {
  checkSyncFunction("chunkBy", "key", key);
  refuseExtra("chunkBy", more);
  return stage(CHUNK_BY, key);
}

const CHUNK_BY: StagePlan<ItemCallback> = {
  name: "chunkBy",
  make: (source, open, key) => new ChunkBy(open(source), key),
};

class ChunkBy<T, K> extends StageCursor<T, [K, T[]]> {
  /** The run that has begun and is not yet yielded. */
  private run: [K, T[]] | undefined = undefined;

  constructor(
    protected source: Cursor<T>,
    private readonly key: (item: T) => K,
  ) {
    super();
  }

  pull(): [K, T[]] | End {
    const { source, key } = this;
    let { run } = this;
    for (let item; !isEnd((item = source.pull()));) {
      const itemKey = key(item);
      if (!run) run = [itemKey, [item]];
      else if (sameValueZero(run[0], itemKey)) run[1].push(item);
      else {
        this.run = [itemKey, [item]];
        return run;
      }
    }
    this.run = undefined;
    return run ?? END;
  }

  override bound(side: Side): number {
    return runsIn(this.source.bound(side), !!this.run, side);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }
}
