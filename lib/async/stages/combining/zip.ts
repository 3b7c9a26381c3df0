import { LOWER, type Side } from "../../../core/bounds.js";
import { isEnd } from "../../../core/cursor.js";
import { LOCKSTEP } from "../../../core/traits.js";
import { closeAll } from "../../core/closing.js";
import { Ending, pulled, type AsyncCursor, type Pulled } from "../../core/cursor.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import type { Task } from "../../core/task.js";
import type { ItemsOf, Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";
import { Combination, combining } from "./combination.js";

/**
 * {@inheritDoc} The sources are pulled one after the other, not concurrently.
 * @example
 * await pipe("ab", zip(rangeFrom(1)), collect); // => [["a", 1], ["b", 2]]
 */
export function zip<Others extends readonly Source<unknown>[]>(
  ...others: Others
): <T>(source: Source<T>) => AsyncIterable<[T, ...ItemsOf<Others>]>;
export function zip(...others: Source<unknown>[]): (source: Source<unknown>) => AsyncIterable<unknown[]> {
  return combining("zip", others, (sources) => new Zip(sources), true);
}

export class Zip extends Combination<unknown, unknown[]> {
  /** The items of the tuple that is being filled. */
  private tuple: unknown[] = [];
  private ending: AsyncCursor<never> | undefined = undefined;

  pull(): Pulled<unknown[]> {
    const { sources, tuple } = this;
    while (tuple.length < sources.length) {
      const item = sources[tuple.length]!.pull();
      if (isWait(item)) return item;
      if (isEnd(item)) return this.finish(tuple.length).pull();
      if (tuple.push(item) < sources.length) holdErrorsOfItem(item);
    }
    this.tuple = [];
    return tuple;
  }

  override *advance(n: number): Task<number> {
    let passed = 0;
    while (passed < n) {
      let jump = n - passed === 1 ? 1 : Math.min(n - passed, this.bound(LOWER) || 1);
      if (jump > 1 && this.has(LOCKSTEP)) jump = 1;
      let moved = jump;
      let shortest = 0;
      for (const [index, source] of this.sources.entries()) {
        const count = moved && (yield* source.advance(moved));
        if (count < moved) shortest = index;
        moved = count;
      }
      passed += moved;
      if (moved < jump) {
        yield* pulled(this.finish(shortest));
        break;
      }
    }
    return passed;
  }

  override bound(side: Side): number {
    return this.sources.reduce((size, source) => Math.min(size, source.bound(side)), Infinity);
  }

  /** Closes the sources, and replaces them with a cursor that reports the end once they are closed. */
  private finish(ended: number): AsyncCursor<never> {
    const ending = (this.ending ??= this.end(this.sources, ended));
    this.sources = [ending];
    this.tuple = [];
    return ending;
  }

  /** @param _ended The index of the source that has ended. */
  protected end(sources: readonly AsyncCursor<unknown>[], _ended: number): AsyncCursor<never> {
    return new Ending(closeAll(sources));
  }
}
