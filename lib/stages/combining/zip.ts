import type { ItemsOf } from "../../common/types.js";
import { LOWER, type Side } from "../../core/bounds.js";
import { closeAll } from "../../core/closing.js";
import { Cursor, END, isEnd, type End, type Reducer } from "../../core/cursor.js";
import { EMPTY, takeArray } from "../../core/cursors/arrayCursor.js";
import { exactSize } from "../../core/exhaust.js";
import { BACK } from "../../core/flags.js";
import type { StagePlan } from "../../core/pipeline.js";
import { checkSources, openAll } from "../../core/reading/openAll.js";
import { stage } from "../../core/stage.js";
import { isBackEnd, SIZED_BACK_END, SKIPS, type Trait } from "../../core/traits.js";

/**
 * Yields tuples of the items at the same position in the source and in `others`. It ends when the shortest source ends,
 * and closes the others.
 *
 * Cost: one pull of each source for each tuple. An advance jumps as far as every source's size hint guarantees, and
 * then goes one item at a time. That way it consumes no more of any source than pulling would.
 *
 * @throws TypeError if one of `others` is not iterable.
 * @example
 * pipe(["a", "b"], zip(rangeFrom(1)), collect); // => [["a", 1], ["b", 2]]
 * @category Combining
 */
export function zip<Others extends readonly Iterable<unknown>[]>(
  ...others: Others
): <T>(source: Iterable<T>) => Iterable<[T, ...ItemsOf<Others>]>;
export function zip(...others: Iterable<unknown>[]): (source: Iterable<unknown>) => Iterable<unknown[]> {
  checkSources("zip", "others", others);
  return stage(ZIP, others);
}

const ZIP: StagePlan<Iterable<unknown>[]> = {
  name: "zip",
  combines: true,
  passesSkips: true,
  make: (source, open, others) => new Zip(openAll([source, ...others], open)),
};

/** Takes one item of each source at a time, until one ends. */
export class Lockstep extends Cursor<unknown[]> {
  private trimmed = false;

  constructor(protected sources: readonly Cursor<unknown>[]) {
    super();
  }

  pull(back?: boolean): unknown[] | End {
    if (back) this.trim();
    const { sources } = this;
    const first = (sources[0] as Cursor<unknown>).pull(back);
    if (isEnd(first)) return this.finish(0);
    if (sources.length === 1) return [first];
    const second = (sources[1] as Cursor<unknown>).pull(back);
    if (isEnd(second)) return this.finish(1);
    // A pair is the common case, and a literal is far cheaper than a grown array.
    const tuple = [first, second];
    for (let index = 2; index < sources.length; index++) {
      const item = (sources[index] as Cursor<unknown>).pull(back);
      if (isEnd(item)) return this.finish(index);
      tuple.push(item);
    }
    return tuple;
  }

  override advance(n: number, back?: boolean): number {
    if (back) this.trim();
    const { sources } = this;
    let passed = 0;
    while (passed < n) {
      const jump = n - passed === 1 ? 1 : Math.min(n - passed, this.bound(LOWER) || 1);
      let moved = jump;
      let shortest = 0;
      for (let index = 0; index < sources.length && moved > 0; index++) {
        const count = (sources[index] as Cursor<unknown>).advance(moved, back);
        if (count < moved) shortest = index;
        moved = count;
      }
      passed += moved;
      if (moved < jump) {
        this.finish(shortest);
        break;
      }
    }
    return passed;
  }

  override bound(side: Side): number {
    return this.sources.reduce((size, source) => Math.min(size, source.bound(side)), Infinity);
  }

  override hintLimit(n: number): void {
    for (const source of this.sources) source.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    if (isBackEnd(trait)) return this.sources.every((source) => source.has(SIZED_BACK_END));
    return trait === SKIPS || this.sources.some((source) => source.has(trait));
  }

  override close(): void {
    closeAll(this.sources);
  }

  /** @param _ended The index of the source that has ended. */
  protected finish(_ended: number): End {
    const { sources } = this;
    this.sources = [EMPTY];
    closeAll(sources);
    return END;
  }

  /** Makes every source end where the shortest does. */
  private trim(): void {
    if (this.trimmed) return;
    this.trimmed = true;
    const size = this.bound(LOWER);
    for (const source of this.sources) {
      const surplus = exactSize("zip", source) - size;
      if (surplus > 0) source.advance(surplus, BACK);
    }
  }
}

class Zip extends Lockstep {
  override fold<A>(init: A, reducer: Reducer<A, unknown[]>): A {
    const [left, right, third] = this.sources;
    let accumulator = init;
    if (!right || third) {
      for (let tuple; !isEnd((tuple = this.pull()));) accumulator = reducer(accumulator, tuple);
      return accumulator;
    }
    const [lefts, rights] = [takeArray(left!), takeArray(right)];
    for (let at = 0, a, b; ; at++) {
      if (isEnd((a = at < lefts.length ? lefts[at] : left!.pull()))) return accumulator;
      if (isEnd((b = at < rights.length ? rights[at] : right.pull()))) return accumulator;
      accumulator = reducer(accumulator, [a, b]);
    }
  }
}
