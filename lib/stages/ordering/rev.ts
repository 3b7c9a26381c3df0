import { withBack } from "../../core/reading/backEnd.js";
import type { Cursor, End, Side } from "../../core/cursor.js";
import { bareStage, Stage } from "../../core/stage.js";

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

class Rev<T> extends Stage<T, T> {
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

  /** Its back is the source's front, which is always there. */
  override hasBack(sized?: boolean): boolean {
    return !sized || (this.source.hasBack(sized) && (this.reversible || !this.source.prefersFront()));
  }

  override prefersFront(): boolean {
    return false;
  }

  override isWatched(): boolean {
    return !this.source.hasBack() || this.source.isWatched();
  }

  private prepare(back?: boolean): Cursor<T> {
    if (!back && !this.reversible) {
      this.source = withBack("rev", this.source);
      this.reversible = true;
    }
    return this.source;
  }
}
