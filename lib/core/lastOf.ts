import { MAX_COUNT } from "./checks.js";
import { BACK, END, isEnd, LOWER, SIZED, type Cursor, type End } from "./cursor.js";
import { checkFinite } from "./exhaust.js";

/** Takes the last item, and produces as few of the others as the cursor allows. Only `close` may follow. */
export function lastOf<T>(cursor: Cursor<T>): T | End {
  if (cursor.pullLast) return cursor.pullLast();
  // The back end would hide the other items from `map`, so it serves only where they are too many to pass.
  if (cursor.bound(LOWER) === MAX_COUNT && cursor.hasBack() && !cursor.hasBack(SIZED)) return cursor.pull(BACK);
  for (let size; (size = cursor.bound(LOWER)) > 1;) {
    checkFinite("last", cursor);
    if (cursor.advance(size - 1) < size - 1) break;
  }
  return lastByPulling(cursor);
}

export function lastByPulling<T>(cursor: Cursor<T>): T | End {
  let last: T | End = END;
  for (let item; !isEnd((item = cursor.pull()));) last = item;
  return last;
}
