import { LOWER, UPPER, type Cursor } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { drain } from "../../core/exhaust.js";

/** Buffers the source on first need, and yields the items as `sort` arranges them. */
export class Sorting<T> extends Deferred<T> {
  constructor(name: string, source: Cursor<T>, sort: (items: T[]) => T[]) {
    super(
      source,
      (cursor) => new ArrayCursor(sort(drain(cursor, name))),
      (size) => size,
    );
  }

  override hasBack(sized?: boolean): boolean {
    return !sized || this.source.hasBack(sized) || this.bound(UPPER) - this.bound(LOWER) === 0;
  }

  override prefersFront(): boolean {
    return false;
  }

  override isWatched(): boolean {
    return true;
  }
}
