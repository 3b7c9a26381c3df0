import { roundsIn } from "../../../common/arithmetic/layout.js";
import { SizeSum } from "../../../common/arithmetic/sizeSum.js";
import { Deque } from "../../../common/buffers/deque.js";
import type { Side } from "../../../core/bounds.js";
import { END, isEnd } from "../../../core/cursor.js";
import { LOCKSTEP } from "../../../core/traits.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import type { Task } from "../../core/task.js";
import type { ItemOf, Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";
import { Combination, combining } from "./combination.js";

/**
 * {@inheritDoc} To get the items in order of arrival, use `merge`.
 * @example
 * await pipe([1, 2, 3], interleave("a"), collect); // => [1, "a", 2, 3]
 */
export function interleave<Others extends readonly Source<unknown>[]>(
  ...others: Others
): <T>(source: Source<T>) => AsyncIterable<T | ItemOf<Others[number]>>;
export function interleave(...others: Source<unknown>[]): (source: Source<unknown>) => AsyncIterable<unknown> {
  return combining("interleave", others, (sources) => new Interleave(sources));
}

class Interleave<T> extends Combination<T, T> {
  /** The sources that have not ended, starting with the one whose turn it is. */
  private readonly turns = new Deque<AsyncCursor<T>>();
  private sizes: SizeSum | undefined = undefined;

  constructor(sources: readonly AsyncCursor<T>[]) {
    super(sources);
    for (const source of sources) this.turns.push(source);
  }

  pull(): Pulled<T> {
    for (const { turns } = this; turns.size > 0; turns.shift()) {
      this.sizes?.touch(turns.at(0));
      const item = turns.at(0).pull();
      if (isEnd(item)) continue;
      if (!isWait(item)) turns.push(turns.shift());
      return item;
    }
    return END;
  }

  override *advance(n: number): Task<number> {
    const { turns } = this;
    let passed = 0;
    while (passed < n && turns.size > 0) {
      let rounds = roundsIn(n - passed, turns.size);
      if (rounds > 1 && this.has(LOCKSTEP)) rounds = 1;
      for (let left = turns.size; left > 0 && passed < n; left--) {
        const source = turns.shift();
        this.sizes?.touch(source);
        const moved = yield* source.advance(rounds);
        if (moved === rounds) turns.push(source);
        passed += moved;
      }
    }
    return passed;
  }

  override bound(side: Side): number {
    return (this.sizes ??= new SizeSum(this.sources)).bound(side);
  }
}
