import { LOWER, UPPER, type Cursor } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { drain } from "../../core/exhaust.js";
import { FRONT_PRIORITY, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/** Buffers the source on first need, and yields the items as `sort` arranges them. */
export class Sorting<T> extends Deferred<T> {
  constructor(name: string, source: Cursor<T>, sort: (items: T[]) => T[]) {
    super(
      source,
      (cursor) => new ArrayCursor(sort(drain(cursor, name))),
      (size) => size,
    );
  }

  override has(trait: Trait): boolean {
    if (trait !== SIZED_BACK_END) return trait !== FRONT_PRIORITY;
    return this.source.has(trait) || this.bound(UPPER) - this.bound(LOWER) === 0;
  }
}
