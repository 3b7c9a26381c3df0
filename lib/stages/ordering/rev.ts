import type { Side } from "../../core/bounds.js";
import { chunkOf } from "../../core/chunking.js";
import type { Cursor, End } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { BACK } from "../../core/flags.js";
import { withBack } from "../../core/reading/backEnd.js";
import { stage, StageCursor } from "../../core/stage.js";
import { BACK_END, EFFECTS, FRONT_PRIORITY, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/**
 * Yields the items from last to first.
 *
 * Cost: O(1) for each item if the source can be read from the back. In three cases the first pull buffers
 * the whole source:
 *
 * - The source has no back end, like a generator or a Set.
 * - A stage that counts its items, such as `take` or `enumerate`, does not know the exact size.
 * - A callback that must see every item, such as that of `map`, shares the pipeline with a stage such as `chunks`,
 *   `windows`, `zipLongest`, `intersperse`, `skipLast` or `takeLast`. The callback then sees the items from first to
 *   last, unless there are too many for an array. `mapPure` needs no buffer.
 *
 * @throws RangeError at the first pull if the source is known to be endless.
 * @example
 * pipe(range(1e15), rev, take(2), collect); // => [999999999999999, 999999999999998]
 * @category Ordering
 * @function
 */
export const rev: <T>(source: Iterable<T>) => Iterable<T> = /* @__PURE__ */ stage({
  name: "rev",
  isBare: true,
  passesSkips: true,
  reading: "reverses",
  make: (source, open) => new Rev(open(source)),
});

class Rev<T> extends StageCursor<T, T> {
  private reversible = false;

  constructor(protected source: Cursor<T>) {
    super();
  }

  pull(back?: boolean): T | End {
    return this.prepare(back).pull(!back);
  }

  override advance(n: number, back?: boolean): number {
    return this.prepare(back).advance(n, !back);
  }

  override chunk(n: number, expected: number, back?: boolean): T[] {
    const source = this.prepare(back);
    if (back || !(source instanceof ArrayCursor)) return chunkOf(source, n, expected, !back);
    // Copy the skipped span forwards in one piece, and then reverse the copy.
    const passed = new ArrayCursor((source as ArrayCursor<T>).source);
    const length = source.advance(n, BACK);
    passed.front = source.limit!;
    passed.stride = source.stride;
    return length ? chunkOf(passed, length, length).reverse() : [];
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  override has(trait: Trait): boolean {
    const { source } = this;
    if (trait === SIZED_BACK_END) return source.has(trait) && (this.reversible || !source.has(FRONT_PRIORITY));
    // Without a back end it reads everything into its buffer.
    if (trait === EFFECTS) return !source.has(BACK_END) || source.has(trait);
    // Its own back end is the source's front, which is always there.
    return trait !== FRONT_PRIORITY;
  }

  private prepare(back?: boolean): Cursor<T> {
    if (!back && !this.reversible) {
      this.source = withBack("rev", this.source);
      this.reversible = true;
    }
    return this.source;
  }
}
