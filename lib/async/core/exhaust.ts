import { MAX_COUNT } from "../../core/checks.js";
import { checkFinite, checkFits, failCount } from "../../core/exhaust.js";
import { pullUpTo, type AsyncCursor } from "./cursor.js";
import type { Task } from "./task.js";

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
