import { Cursor, END, type End } from "../cursor.js";

/** Reads an array or a typed array live, as `for…of` does. */
export class ArrayCursor<T> extends Cursor<T> {
  private front = 0;
  /** Where reading stops. It is -1, and the array may grow, until the back end is used or the end is reported. */
  private limit = -1;

  constructor(private readonly items: ArrayLike<T>) {
    super();
  }

  pull(back?: boolean): T | End {
    if (back) return this.advance(1, back) ? (this.items[this.limit] as T) : END;
    const { front, items } = this;
    if (front < items.length && front !== this.limit) {
      this.front = front + 1;
      return items[front] as T;
    }
    this.limit = front;
    return END;
  }

  override advance(n: number, back?: boolean): number {
    const size = this.bound();
    const passed = Math.min(n, size);
    if (!back) this.front += passed;
    if (back || passed < n) this.limit = this.front + size - passed;
    return passed;
  }

  override bound(): number {
    const { limit, items } = this;
    return Math.max(0, (limit < 0 || limit > items.length ? items.length : limit) - this.front);
  }

  override hasBack(): boolean {
    return true;
  }
}

/** Stands in for a cursor that is done. */
export const EMPTY: Cursor<never> = /* @__PURE__ */ new ArrayCursor<never>([]);
