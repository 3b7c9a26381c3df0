import { MAX_COUNT } from "../../core/checks.js";
import { checkFinite, checkFits, failCount } from "../../core/exhaust.js";
import { AsyncCursor, pullUpTo } from "./cursor.js";
import { complete, type Task } from "./task.js";

/** Reads the rest into an array. */
export function drain<T>(cursor: AsyncCursor<T>, name: string): Task<T[]> {
  checkFits(name, cursor);
  return pullUpTo(cursor, Infinity);
}

/** Advances by any count that a user may pass, including zero and Infinity. */
export function* advanceUpTo(name: string, cursor: AsyncCursor<unknown>, n: number): Task<number> {
  if (n < Infinity) return n && (yield* cursor.advance(n));
  checkFinite(name, cursor);
  const passed = yield* cursor.advance(MAX_COUNT);
  if (passed === MAX_COUNT && (yield* cursor.advance(1))) failCount(name);
  return passed;
}

/** Skips all the items and returns how many. Only `close` may follow. */
export async function passAll(cursor: AsyncCursor<unknown>, name: string): Promise<number> {
  if (cursor.advance !== AsyncCursor.prototype.advance) return complete(advanceUpTo(name, cursor, Infinity));
  // The default advance would only pull, and feeding is faster.
  checkFinite(name, cursor);
  let count = 0;
  await cursor.feed(() => (count++, false));
  return count;
}
