import { isEnd, LOWER, type Side } from "../../../core/cursor.js";
import { Ending, pulled, type AsyncCursor, type Pulled } from "../../core/cursor.js";
import type { Task } from "../../core/task.js";
import type { ItemsOf, Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";
import { Combination, combining } from "./combination.js";

/**
 * Yields tuples of the items at the same position in the source and in `others`, which it pulls one after the other. It
 * ends with the shortest, and closes the rest.
 *
 * Cost: one pull of each source for each tuple. An advance jumps as far as all lower bounds promise, and then goes one
 * item at a time.
 *
 * @throws TypeError if one of `others` is no source.
 * @example
 * await pipe("ab", zip(rangeFrom(1)), collect); // => [["a", 1], ["b", 2]]
 * @category Combining
 */
export function zip<Others extends readonly Source<unknown>[]>(
  ...others: Others
): <T>(source: Source<T>) => AsyncIterable<[T, ...ItemsOf<Others>]>;
export function zip(...others: Source<unknown>[]): (source: Source<unknown>) => AsyncIterable<unknown[]> {
  return combining("zip", others, (sources) => new Zip(sources), true);
}

class Zip extends Combination<unknown, unknown[]> {
  /** The items of the tuple that is under way. */
  private tuple: unknown[] = [];

  pull(): Pulled<unknown[]> {
    const { sources, tuple } = this;
    while (tuple.length < sources.length) {
      const item = sources[tuple.length]!.pull();
      if (isWait(item)) return item;
      if (isEnd(item)) return this.finish().pull();
      tuple.push(item);
    }
    this.tuple = [];
    return tuple;
  }

  override *advance(n: number): Task<number> {
    let passed = 0;
    while (passed < n) {
      const jump = n - passed === 1 ? 1 : Math.min(n - passed, this.bound(LOWER) || 1);
      let moved = jump;
      for (const source of this.sources) moved &&= yield* source.advance(moved);
      passed += moved;
      if (moved < jump) {
        yield* pulled(this.finish());
        break;
      }
    }
    return passed;
  }

  override bound(side: Side): number {
    return this.sources.reduce((size, source) => Math.min(size, source.bound(side)), Infinity);
  }

  private finish(): AsyncCursor<never> {
    const ending = this.sources[0] instanceof Ending ? this.sources[0] : new Ending(this.close());
    this.sources = [ending];
    this.tuple = [];
    return ending;
  }
}
