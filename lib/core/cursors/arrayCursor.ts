import { checkAttached } from "../byIndex.js";
import { Cursor, END, type End } from "../cursor.js";
import { isBackEnd, type Trait } from "../traits.js";

/**
 * Reads a span of an array or a typed array live, as `for…of` does. `skip`, `take` and `stepBy` need no cursor over
 * it: they narrow the span.
 */
export class ArrayCursor<T> extends Cursor<T> {
  /** The index of the next item. */
  front = 0;
  /** Where reading stops, if anywhere. The array may grow until the back end is used or the end is reported. */
  limit: number | undefined = undefined;
  stride = 1;

  constructor(readonly source: ArrayLike<T>) {
    super();
  }

  pull(back?: boolean): T | End {
    const { front, source } = this;
    if (back === true || front >= this.end()) return this.advance(1, back) ? (source[this.limit!] as T) : END;
    this.front = front + this.stride;
    return source[front] as T;
  }

  override advance(n: number, back?: boolean): number {
    const size = this.bound();
    const passed = Math.min(n, size);
    if (passed < n && !(this.front >= this.limit!)) checkAttached(this.source);
    if (!back) this.front += passed * this.stride;
    if (back || passed < n) this.limit = this.front + (size - passed) * this.stride;
    return passed;
  }

  override chunk(n: number, _expected: number, back?: boolean): T[] | undefined {
    if (back || this.stride > 1 || this.source.constructor !== Array) return undefined;
    return withoutHoles((this.source as T[]).slice(this.front, this.front + this.advance(n)));
  }

  override bound(): number {
    return Math.max(0, Math.ceil((this.end() - this.front) / this.stride));
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) || super.has(trait);
  }

  /** The index just past the last item. */
  end(): number {
    const { limit, source } = this;
    return limit !== undefined && limit < source.length ? limit : source.length;
  }
}

export const NO_ITEMS: readonly never[] = [];

/** Replaces a cursor that is done. */
export const EMPTY: Cursor<never> = /* @__PURE__ */ new ArrayCursor(NO_ITEMS);

/**
 * If the cursor covers a whole, unread array, marks it as read and returns the array itself. Otherwise returns an empty
 * array. A consumer reads the result by index and then pulls, in one loop, because indexing is faster than pulling.
 */
export function takeArray<T>(cursor: Cursor<T>): readonly T[] {
  if (!(cursor instanceof ArrayCursor) || cursor.front || cursor.limit !== undefined) return NO_ITEMS;
  if (cursor.stride > 1 || cursor.source.constructor !== Array) return NO_ITEMS;
  cursor.limit = 0;
  return cursor.source as T[];
}

/** `slice` and `concat` keep holes, where iterating gives `undefined`. */
export function withoutHoles<T>(items: T[]): T[] {
  return items.includes(undefined as T) ? [...items] : items;
}
