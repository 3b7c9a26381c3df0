import { UPPER, type Side } from "../../core/bounds.js";
import { isEnd, type Cursor, type End } from "../../core/cursor.js";
import { StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

/** Drops repeats. A subclass remembers what it has seen, so it accepts the first item and works from the front only. */
export abstract class FirstOnly<T> extends StageCursor<T, T> {
  /** How many of the source's items are sure to stay, if it has any: the first, until that is taken. */
  private sure = 1;

  /** @param key Missing where each item is its own. */
  constructor(
    protected source: Cursor<T>,
    private readonly key?: (item: T) => unknown,
  ) {
    super();
  }

  protected abstract isNew(key: unknown): boolean;

  pull(): T | End {
    const { source, key } = this;
    this.sure = 0;
    for (;;) {
      const item = source.pull();
      if (isEnd(item) || this.isNew(key === undefined ? item : key(item))) return item;
    }
  }

  override bound(side: Side): number {
    return Math.min(this.source.bound(side), side === UPPER ? Infinity : this.sure);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }
}
