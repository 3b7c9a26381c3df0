import { withBack } from "../../core/reading/backEnd.js";
import type { Cursor, End, Side } from "../../core/cursor.js";
import { bareStage, StageCursor } from "../../core/stage.js";
import { BACK_END, EFFECTS, FRONT_PRIORITY, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/**
 * Yields the items from last to first.
 *
 * Cost: O(1) for each item if the source has a back end. Otherwise the first pull buffers the whole source.
 *
 * @throws RangeError at the first pull if the source is known to be endless.
 * @example
 * pipe(range(1e15), rev, take(2), collect); // => [999999999999999, 999999999999998]
 * @category Ordering
 */
export function rev<T>(source: Iterable<T>): Iterable<T> {
  return bareStage({ name: "rev", passesSkips: true }, source, (source, open) => new Rev(open(source)));
}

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
