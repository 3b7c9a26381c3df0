import { MAX_COUNT } from "../../core/checks.js";
import { BACK, END, isEnd, LOWER, UPPER, type Cursor, type End } from "../../core/cursor.js";
import { checkSize } from "../../core/exhaust.js";

/** Takes the last item, and produces as few of the others as the cursor allows. Only `close` may follow. */
export function lastOf<T>(cursor: Cursor<T>): T | End {
  if (cursor.pullLast) return cursor.pullLast();
  return approachTail("last", cursor, 1) ? cursor.pull(BACK) : lastByPulling(cursor);
}

/**
 * Advances over the items that the lower bound promises to come before the last `n`, or else tells the caller to use
 * the back end. That would hide the other items from `map`, so it serves only where they are too many to pass.
 */
export function approachTail(name: string, cursor: Cursor<unknown>, n: number): boolean {
  if (cursor.bound(LOWER) === MAX_COUNT && cursor.bound(UPPER) > MAX_COUNT && cursor.hasBack()) return true;
  for (let size; (size = cursor.bound(LOWER)) > n;) {
    checkSize(name, size);
    cursor.advance(size - n);
  }
  return false;
}

export function lastByPulling<T>(cursor: Cursor<T>): T | End {
  let last: T | End = END;
  for (let item; !isEnd((item = cursor.pull()));) last = item;
  return last;
}
