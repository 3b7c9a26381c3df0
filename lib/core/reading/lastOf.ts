import { MAX_COUNT } from "../checks.js";
import { BACK, Cursor, END, isEnd, LOWER, UPPER, type End } from "../cursor.js";
import { checkSize } from "../exhaust.js";

/** Takes the last item, and produces as few of the others as the cursor allows. Only `close` may follow. */
export function lastOf<T>(cursor: Cursor<T>): T | End {
  if (cursor.pullLast) return cursor.pullLast();
  if (readsTailFromBack("last", cursor)) return cursor.pull(BACK);
  const mayHaveShrunk = approachTail("last", cursor, 1);
  const last = lastByPulling(cursor);
  if (mayHaveShrunk && isEnd(last)) failShrunk("last");
  return last;
}

/**
 * Whether the last items are best had from the back end. That hides the others from `map`, so behind one it serves
 * only where they are too many to pass.
 */
export function readsTailFromBack(name: string, cursor: Cursor<unknown>): boolean {
  const size = cursor.bound(LOWER);
  checkSize(name, size);
  return size < cursor.bound(UPPER) && cursor.hasBack() && (size === MAX_COUNT || !cursor.isWatched());
}

/**
 * Advances over the items that the lower bound promises to come before the last `n`. Tells whether callbacks ran on
 * the way, which may have broken that promise.
 */
export function approachTail(name: string, cursor: Cursor<unknown>, n: number): boolean {
  // An advance by pulls saves nothing, and could pass the last items if a callback removes those after them.
  if (advancesByPulling(cursor)) return false;
  let hasMoved = false;
  for (let size; (size = cursor.bound(LOWER)) > n; hasMoved = true) {
    checkSize(name, size);
    cursor.advance(size - n);
  }
  return hasMoved && cursor.isWatched();
}

/** Whether an advance is no more than pulls. A cursor that stands in for another, as a meter does, says so for it. */
export function advancesByPulling(cursor: Cursor<unknown> & { readonly advancesByPulling?: boolean }): boolean {
  return cursor.advancesByPulling ?? cursor.advance === Cursor.prototype.advance;
}

/** For a tail that came up short after `approachTail`, which has then passed some of it. */
export function failShrunk(name: string): never {
  throw new RangeError(`${name}: source lost items while it was read; collect it first`);
}

export function lastByPulling<T>(cursor: Cursor<T>): T | End {
  let last: T | End = END;
  for (let item; !isEnd((item = cursor.pull()));) last = item;
  return last;
}
