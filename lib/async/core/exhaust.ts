import { failShrunk } from "../../core/reading/lastOf.js";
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
  const mayHaveShrunk = yield* approachTail("last", cursor, 1);
  const last = yield* lastByPulling(cursor);
  if (mayHaveShrunk && isEnd(last)) failShrunk("last");
  return last;
}

/**
 * Advances over the items that the lower bound promises to come before the last `n`. Tells whether callbacks ran on
 * the way, which may have broken that promise.
 */
export function* approachTail(name: string, cursor: AsyncCursor<unknown>, n: number): Task<boolean> {
  checkFinite(name, cursor);
  // An advance by pulls saves nothing, and could pass the last items if a callback removes those after them.
  if (cursor.advancesByPulling() && cursor.isWatched()) return false;
  let hasMoved = false;
  for (let size; (size = cursor.bound(LOWER)) > n;) {
    hasMoved = true;
    if ((yield* cursor.advance(size - n)) < size - n) break;
  }
  return hasMoved && cursor.isWatched();
}

export function* lastByPulling<T>(cursor: AsyncCursor<T>): Task<T | End> {
  for (let last: T | End = END; ;) {
    const item = cursor.pull();
    if (isWait(item)) yield item;
    else if (isEnd(item)) return last;
    else last = item;
  }
}
