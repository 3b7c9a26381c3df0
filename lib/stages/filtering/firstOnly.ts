import { UPPER, type Side } from "../../core/bounds.js";
import { isEnd, type Cursor, type End } from "../../core/cursor.js";
import { StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

/** Drops repeats. `isNew` remembers what it has seen, so it accepts the first item and works from the front only. */
export class FirstOnly<T> extends StageCursor<T, T> {
  /** How many of the source's items are sure to stay, if it has any: the first, until that is taken. */
  private sure = 1;

  constructor(
    protected source: Cursor<T>,
    private readonly isNew: (item: T) => boolean,
  ) {
    super();
  }

  pull(): T | End {
    const { source, isNew } = this;
    this.sure = 0;
    for (;;) {
      const item = source.pull();
      if (isEnd(item) || isNew(item)) return item;
    }
  }

  override bound(side: Side): number {
    return Math.min(this.source.bound(side), side === UPPER ? Infinity : this.sure);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }
}
