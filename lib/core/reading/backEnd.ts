import { LOWER_WITHOUT_CALLBACK, MAX_ARRAY_LENGTH } from "../bounds.js";
import { drain } from "../chunking.js";
import type { Cursor } from "../cursor.js";
import { ArrayCursor } from "../cursors/arrayCursor.js";
import { BACK_END, EFFECTS, FRONT_PRIORITY } from "../traits.js";

/** Returns `cursor` if it offers a back end. Otherwise buffers the remaining items, and returns a cursor over them. */
export function withBack<T>(name: string, cursor: Cursor<T>): Cursor<T> {
  return offersBack(cursor) ? cursor : new ArrayCursor(drain(cursor, name));
}

/** Whether a reader may use the back end. With `FRONT_PRIORITY` and `EFFECTS`, only if there is too much to buffer. */
export function offersBack(cursor: Pick<Cursor<unknown>, "has" | "bound">): boolean {
  if (!cursor.has(BACK_END)) return false;
  return (
    !(cursor.has(FRONT_PRIORITY) && cursor.has(EFFECTS)) || cursor.bound(LOWER_WITHOUT_CALLBACK) > MAX_ARRAY_LENGTH
  );
}
