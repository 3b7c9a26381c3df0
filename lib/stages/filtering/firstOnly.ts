import { UPPER, type Side } from "../../core/bounds.js";
import { isEnd, type Cursor, type End } from "../../core/cursor.js";
import { StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

/** Drops duplicates. A subclass remembers earlier keys, so it always keeps the first item and has no back end. */
export abstract class FirstOnly<T> extends StageCursor<T, T> {
  /** How many items are sure to be kept if the source is not empty: 1 before the first pull, and then 0. */
  private sure = 1;

  /** @param key Omitted if each item is its own key. */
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
