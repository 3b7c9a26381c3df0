import { MAX_COUNT } from "../../core/checks.js";
import { END, isEnd, LOWER, type End } from "../../core/cursor.js";
import { checkFinite, checkFits, failCount } from "../../core/exhaust.js";
import { pullUpTo, type AsyncCursor } from "./cursor.js";
import type { Task } from "./task.js";
import { isWait } from "./wait.js";

/** Reads the rest into an array. */
export function drain<T>(cursor: AsyncCursor<T>, name: string): Task<T[]> {
  checkFits(name, cursor);
  return pullUpTo(cursor, Infinity);
}

/** Advances by a count as users may give it, zero and Infinity included. */
export function* advanceUpTo(name: string, cursor: AsyncCursor<unknown>, n: number): Task<number> {
  if (n < Infinity) return n && (yield* cursor.advance(n));
  checkFinite(name, cursor);
  const passed = yield* cursor.advance(MAX_COUNT);
  if (passed === MAX_COUNT && (yield* cursor.advance(1))) failCount(name);
  return passed;
}

/** Takes the last item, and produces as few of the others as the cursor allows. Only `close` may follow. */
export function* lastOf<T>(cursor: AsyncCursor<T>): Task<T | End> {
  if (cursor.pullLast) return yield* cursor.pullLast();
  yield* advanceToTail("last", cursor, 1);
  return yield* lastByPulling(cursor);
}

/** Advances over the items that the lower bound promises to come before the last `n`. */
export function* advanceToTail(name: string, cursor: AsyncCursor<unknown>, n: number): Task<void> {
  checkFinite(name, cursor);
  for (let size; (size = cursor.bound(LOWER)) > n;) {
    if ((yield* cursor.advance(size - n)) < size - n) break;
  }
}

export function* lastByPulling<T>(cursor: AsyncCursor<T>): Task<T | End> {
  for (let last: T | End = END; ;) {
    const item = cursor.pull();
    if (isWait(item)) yield item;
    else if (isEnd(item)) return last;
    else last = item;
  }
}
