import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import type { Cursor } from "../../core/cursor.js";
import { drain } from "../../core/exhaust.js";
import { offersBack } from "../../core/offersBack.js";

/** Gives a cursor with a back end: this one if it has one, else one over the rest of its items, buffered. */
export function withBack<T>(name: string, cursor: Cursor<T>): Cursor<T> {
  return offersBack(cursor) ? cursor : new ArrayCursor(drain(cursor, name));
}
