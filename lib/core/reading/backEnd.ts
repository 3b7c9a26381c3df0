import { LOWER_WITHOUT_CALLBACK, MAX_ARRAY_LENGTH } from "../bounds.js";
import { drain } from "../chunking.js";
import type { Cursor } from "../cursor.js";
import { ArrayCursor } from "../cursors/arrayCursor.js";
import { BACK_END, EFFECTS, FRONT_PRIORITY } from "../traits.js";

/** Gives a cursor with a back end: this one if it has one, else one over the rest of its items, buffered. */
export function withBack<T>(name: string, cursor: Cursor<T>): Cursor<T> {
  return offersBack(cursor) ? cursor : new ArrayCursor(drain(cursor, name));
}

/** Whether a reader may use its back end. `FRONT_PRIORITY` has it buffered instead, unless it is too long for that. */
export function offersBack(cursor: Pick<Cursor<unknown>, "has" | "bound">): boolean {
  if (!cursor.has(BACK_END)) return false;
  return (
    !(cursor.has(FRONT_PRIORITY) && cursor.has(EFFECTS)) || cursor.bound(LOWER_WITHOUT_CALLBACK) > MAX_ARRAY_LENGTH
  );
}
