import { checkAttached } from "../byIndex.js";
import { Cursor, END, type End } from "../cursor.js";
import { isBackEnd, type Trait } from "../traits.js";

/** Reads an array or a typed array live, as `for…of` does. */
export class ArrayCursor<T> extends Cursor<T> {
  front = 0;
  /** Where reading stops. The array may grow until the back end is used or the end is reported. */
  limit = Infinity;

  constructor(readonly source: ArrayLike<T>) {
    super();
  }

  pull(back?: boolean): T | End {
    if (!back && this.front < this.limit && this.front < this.source.length) return this.source[this.front++] as T;
    return this.advance(1, back) ? (this.source[this.limit] as T) : END;
  }

  override advance(n: number, back?: boolean): number {
    const size = this.bound();
    const passed = Math.min(n, size);
    if (passed < n && this.front < this.limit) checkAttached(this.source);
    if (!back) this.front += passed;
    if (back || passed < n) this.limit = this.front + size - passed;
    return passed;
  }

  override bound(): number {
    return Math.max(0, Math.min(this.limit, this.source.length) - this.front);
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) || super.has(trait);
  }
}

/** Stands in for a cursor that is done. */
export const EMPTY: Cursor<never> = /* @__PURE__ */ new ArrayCursor<never>([]);
