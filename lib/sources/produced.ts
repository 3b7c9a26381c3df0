import { UPPER, type Side } from "../core/bounds.js";
import { Cursor, END, isEnd, type End } from "../core/cursor.js";

/** The cursor behind `fromFn`, `successors` and `unfold`: each item is a call of `produce`, until it returns `END`. */
export class Produced<T> extends Cursor<T> {
  private done = false;

  /** @param lower 1 if the first call is sure to return an item. */
  constructor(
    private readonly produce: () => T | End,
    private lower: 0 | 1 = 0,
  ) {
    super();
  }

  pull(): T | End {
    if (this.done) return END;
    this.lower = 0;
    const item = this.produce();
    this.done = isEnd(item);
    return item;
  }

  override bound(side: Side): number {
    return side === UPPER && !this.done ? Infinity : this.lower;
  }
}
