import type { Side } from "../../../core/bounds.js";
import { END, isEnd, orUndefined } from "../../../core/cursor.js";
import { LOCKSTEP } from "../../../core/traits.js";
import type { Pulled } from "../../core/cursor.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import type { Task } from "../../core/task.js";
import type { ItemOf, Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";
import { Combination, combining } from "./combination.js";

/**
 * @example
 * await pipe("ab", zipLongest([1]), collect); // => [["a", 1], ["b", undefined]]
 */
export function zipLongest<Others extends readonly Source<unknown>[]>(
  ...others: Others
): <T>(
  source: Source<T>,
) => AsyncIterable<[T | undefined, ...{ -readonly [K in keyof Others]: ItemOf<Others[K]> | undefined }]>;
export function zipLongest(...others: Source<unknown>[]): (source: Source<unknown>) => AsyncIterable<unknown[]> {
  return combining("zipLongest", others, (sources) => new ZipLongest(sources));
}

class ZipLongest extends Combination<unknown, unknown[]> {
  /** The items of the tuple that is being filled, with `END` for a source that has ended. */
  private tuple: unknown[] = [];

  pull(): Pulled<unknown[]> {
    const { sources, tuple } = this;
    while (tuple.length < sources.length) {
      const item = sources[tuple.length]!.pull();
      if (isWait(item)) return item;
      if (tuple.push(item) < sources.length) holdErrorsOfItem(item);
    }
    this.tuple = [];
    return tuple.every(isEnd) ? END : tuple.map(orUndefined);
  }

  override *advance(n: number): Task<number> {
    let passed = 0;
    while (passed < n) {
      const jump = this.has(LOCKSTEP) ? 1 : n - passed;
      let moved = 0;
      for (const source of this.sources) moved = Math.max(moved, yield* source.advance(jump));
      passed += moved;
      if (moved < jump) break;
    }
    return passed;
  }

  override bound(side: Side): number {
    return this.sources.reduce((size, source) => Math.max(size, source.bound(side)), 0);
  }
}
