import type { ItemAt } from "../../ordering/sortByKeys.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { Indexed } from "../../common/indexed.js";
import { checkFits, drain } from "../../core/exhaust.js";
import { FRONT_PRIORITY, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/** Buffers the source on first need, and yields the items as `sort` arranges them. It tells `sort` how many are wanted. */
export class Sorting<T> extends Deferred<T> {
  private limit = Infinity;

  constructor(name: string, source: Cursor<T>, sort: (items: T[], limit: number) => ItemAt<T>) {
    super(
      source,
      (cursor) => {
        const items = cursor instanceof ArrayCursor ? drainArray(cursor as ArrayCursor<T>, name) : drain(cursor, name);
        return new Indexed(items.length, sort(items, this.limit));
      },
      (size) => size,
    );
  }

  override hintLimit(n: number): void {
    this.limit = n;
  }

  override has(trait: Trait): boolean {
    if (trait !== SIZED_BACK_END) return trait !== FRONT_PRIORITY;
    return this.source.has(trait) || this.bound(UPPER) - this.bound(LOWER) === 0;
  }
}

/** `drain` sees every kind of cursor and grows its result. That is a quarter of the time for rows that are in order. */
function drainArray<T>(cursor: ArrayCursor<T>, name: string): T[] {
  checkFits(name, cursor);
  const items = new Array<T>(cursor.bound());
  let length = 0;
  for (let item; !isEnd((item = cursor.pull()));) items[length++] = item;
  if (length < items.length) items.length = length;
  return items;
}
