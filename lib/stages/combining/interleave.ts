import { roundsIn } from "../../common/arithmetic/layout.js";
import { SizeSum } from "../../common/arithmetic/sizeSum.js";
import { Deque } from "../../common/buffers/deque.js";
import type { ItemOf } from "../../common/types.js";
import type { Side } from "../../core/bounds.js";
import { closeAll } from "../../core/closing.js";
import { Cursor, END, isEnd, type End } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import { checkSources, openAll } from "../../core/reading/openAll.js";
import { stage } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

/**
 * Yields one item from the source and one from each of `others`, in turn, until all have ended. When one source ends,
 * the rest continue without it.
 *
 * Cost: O(1) for each item. An advance skips whole rounds with one advance of each source, and repeats that each time a
 * source ends.
 *
 * @throws TypeError if one of `others` is not iterable.
 * @example
 * pipe([1, 2, 3], interleave(["a"], [true, false]), collect); // => [1, "a", true, 2, false, 3]
 * @category Combining
 */
export function interleave<Others extends readonly Iterable<unknown>[]>(
  ...others: Others
): <T>(source: Iterable<T>) => Iterable<T | ItemOf<Others[number]>>;
export function interleave(...others: Iterable<unknown>[]): (source: Iterable<unknown>) => Iterable<unknown> {
  checkSources("interleave", "others", others);
  return stage(INTERLEAVE, others);
}

const INTERLEAVE: StagePlan<Iterable<unknown>[]> = {
  name: "interleave",
  combines: true,
  make: (source, open, others) => new Interleave(openAll([source, ...others], open)),
};

class Interleave<T> extends Cursor<T> {
  /** The sources that have not ended, starting with the one whose turn is next. */
  private readonly turns = new Deque<Cursor<T>>();
  private sizes: SizeSum | undefined = undefined;

  constructor(private readonly sources: readonly Cursor<T>[]) {
    super();
    for (const source of sources) this.turns.push(source);
  }

  pull(): T | End {
    const { turns } = this;
    while (turns.size > 0) {
      const source = turns.shift();
      this.sizes?.touch(source);
      const item = source.pull();
      if (isEnd(item)) continue;
      turns.push(source);
      return item;
    }
    return END;
  }

  override advance(n: number): number {
    const { turns } = this;
    let passed = 0;
    while (passed < n && turns.size > 0) {
      const rounds = roundsIn(n - passed, turns.size);
      for (let left = turns.size; left > 0 && passed < n; left--) {
        const source = turns.shift();
        this.sizes?.touch(source);
        const moved = source.advance(rounds);
        if (moved === rounds) turns.push(source);
        passed += moved;
      }
    }
    return passed;
  }

  override bound(side: Side): number {
    return (this.sizes ??= new SizeSum(this.sources)).bound(side);
  }

  override hintLimit(n: number): void {
    for (const source of this.sources) source.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS ? this.sources.some((source) => source.has(EFFECTS)) : super.has(trait);
  }

  override close(): void {
    closeAll(this.sources);
  }
}
