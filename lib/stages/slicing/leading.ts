import { UPPER, type Side } from "../../core/bounds.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import { StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

export const MAPS = true;

/** Yields items for as long as `f` accepts them, and then closes the source. */
export class Leading<T, U = T> extends StageCursor<T, U> {
  /** @param maps If true, `f` returns the value to yield or `END`. If false, `f` is a predicate. */
  constructor(
    protected source: Cursor<T>,
    private readonly f: (item: T) => unknown,
    private readonly maps = false,
  ) {
    super();
  }

  pull(): U | End {
    const { source, f } = this;
    const item = source.pull();
    const result = isEnd(item) ? END : this.maps ? f(item) : f(item) ? item : END;
    return isEnd(result) ? this.finish() : (result as U);
  }

  override bound(side: Side): number {
    return side === UPPER ? this.source.bound(side) : 0;
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }
}
