import { MAX_COUNT } from "./checks.js";
import { LOWER_WITHOUT_SCAN, UPPER, type Side } from "./bounds.js";
import { isEnd, type Cursor } from "./cursor.js";
import { reliedSize } from "./reliance.js";

export const MAX_ARRAY_LENGTH = 4_294_967_295;

export interface Bounded {
  bound(side: Side): number;
}

/** Refuses a lower bound above `limit`. By default, only an endless source has one. */
export function checkSize(name: string, size: number, limit: number = MAX_COUNT): void {
  if (size > limit) {
    throw new RangeError(`${name}: source is ${size < Infinity ? "too long" : "endless"}; use take(n)`);
  }
}

/** Refuses a source that has more items than can be counted. */
export function failCount(name: string): void {
  checkSize(name, MAX_COUNT + 1);
}

/** Refuses a source that is known to be endless. */
export function checkFinite(name: string, cursor: Bounded): void {
  checkSize(name, cursor.bound(LOWER_WITHOUT_SCAN));
}

/** Refuses a source that is known not to fit in an array. */
export function checkFits(name: string, cursor: Bounded): void {
  checkSize(name, cursor.bound(LOWER_WITHOUT_SCAN), MAX_ARRAY_LENGTH);
}

/**
 * The size of a cursor with a `SIZED_BACK_END`. That claim runs no callback, so a `rangeOf` in a `chain` can still turn
 * out to make it too long.
 */
export function countableSize(name: string, cursor: Bounded): number {
  const size = cursor.bound(UPPER);
  if (size > MAX_COUNT) failCount(name);
  return size;
}

/** The same, for a stage whose items would be wrong if there were fewer, as the indexes of `enumerate` would. */
export function exactSize(name: string, cursor: Bounded): number {
  countableSize(name, cursor);
  return reliedSize(cursor);
}

/** Reads the rest into an array. */
export function drain<T>(cursor: Cursor<T>, name: string): T[] {
  checkFits(name, cursor);
  const items: T[] = [];
  for (let item; !isEnd((item = cursor.pull()));) items.push(item);
  return items;
}

/** Advances by a count as users may give it, zero and Infinity included. */
export function advanceUpTo(name: string, cursor: Cursor<unknown>, n: number, back?: boolean): number {
  if (n < Infinity) return n && cursor.advance(n, back);
  checkFinite(name, cursor);
  const passed = cursor.advance(MAX_COUNT, back);
  if (passed === MAX_COUNT && cursor.advance(1, back)) failCount(name);
  return passed;
}
