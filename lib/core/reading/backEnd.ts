import { ArrayCursor } from "../cursors/arrayCursor.js";
import { LOWER_WITHOUT_CALLBACK, type Cursor } from "../cursor.js";
import { drain, MAX_ARRAY_LENGTH } from "../exhaust.js";

/** Gives a cursor with a back end: this one if it has one, else one over the rest of its items, buffered. */
export function withBack<T>(name: string, cursor: Cursor<T>): Cursor<T> {
  return offersBack(cursor) ? cursor : new ArrayCursor(drain(cursor, name));
}

/**
 * Whether a reader of the whole chain may use its back end. Where a stage prefers the front, programs rely on the order
 * of their callbacks, so such a chain is buffered instead, unless it is too long for that.
 */
export function offersBack(cursor: Cursor<unknown>): boolean {
  if (!cursor.hasBack()) return false;
  return !(cursor.prefersFront() && cursor.isWatched()) || cursor.bound(LOWER_WITHOUT_CALLBACK) > MAX_ARRAY_LENGTH;
}
