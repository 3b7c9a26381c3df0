import { checkEqualLengths, exactTuplesIn, failUnequal } from "../../../common/arithmetic/equalLengths.js";
import type { Side } from "../../../core/bounds.js";
import { END } from "../../../core/cursor.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import { resume, type Task } from "../../core/task.js";
import type { ItemsOf, Source } from "../../core/types.js";
import { Combination, combining } from "./combination.js";
import { Zip } from "./zip.js";

/**
 * @example
 * await pipe("ab", zipExact([1, 2]), collect); // => [["a", 1], ["b", 2]]
 */
export function zipExact<Others extends readonly Source<unknown>[]>(
  ...others: Others
): <T>(source: Source<T>) => AsyncIterable<[T, ...ItemsOf<Others>]>;
export function zipExact(...others: Source<unknown>[]): (source: Source<unknown>) => AsyncIterable<unknown[]> {
  return combining("zipExact", others, (sources) => new ZipExact(sources), true);
}

class ZipExact extends Zip {
  private started = false;

  override pull(): Pulled<unknown[]> {
    if (!this.started) this.start();
    return super.pull();
  }

  override advance(n: number): Task<number> {
    if (!this.started) this.start();
    return super.advance(n);
  }

  override bound(side: Side): number {
    return exactTuplesIn(this.sources, side);
  }

  protected override end(sources: readonly AsyncCursor<unknown>[], ended: number): AsyncCursor<never> {
    if (ended > 0) failUnequal(0, ended);
    return new EqualEnds(sources);
  }

  private start(): void {
    this.started = true;
    checkEqualLengths(this.sources);
  }
}

/** Checks that the other sources have ended along with the first, and then reports the end. */
class EqualEnds extends Combination<unknown, never> {
  private readonly task = this.check();

  pull(): Pulled<never> {
    return resume(this.task) ?? END;
  }

  override bound(): number {
    return 0;
  }

  private *check(): Task<undefined> {
    for (const [place, source] of this.sources.entries()) {
      if (place > 0 && (yield* source.advance(1)) > 0) failUnequal(place, 0);
    }
  }
}
