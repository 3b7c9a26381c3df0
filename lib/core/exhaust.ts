import { LOWER_WITHOUT_SCAN, MAX_ARRAY_LENGTH, UPPER, type Side } from "./bounds.js";
import { MAX_COUNT } from "./checks.js";
import type { Cursor } from "./cursor.js";
import { reliedSize } from "./reliance.js";

export interface Bounded {
  bound(side: Side): number;
}

/** Refuses a lower bound above `limit`, and returns any other. By default, only an endless source is refused. */
export function checkSize(name: string, size: number, limit: number = MAX_COUNT): number {
  if (size > limit) {
    throw new RangeError(`${name}: source is ${size < Infinity ? "too long" : "endless"}; use take(n)`);
  }
  return size;
}

/** Refuses a source that has more items than can be counted. */
export function failCount(name: string): void {
  checkSize(name, MAX_COUNT + 1);
}

/** Refuses a source that is known to be endless. */
export function checkFinite(name: string, cursor: Bounded): void {
  checkSize(name, cursor.bound(LOWER_WITHOUT_SCAN));
}

/** Refuses a source that is known not to fit in an array, and returns how many items it has at least. */
export function checkFits(name: string, cursor: Bounded): number {
  return checkSize(name, cursor.bound(LOWER_WITHOUT_SCAN), MAX_ARRAY_LENGTH);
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

/** Advances by a count as users may give it, zero and Infinity included. */
export function advanceUpTo(
  name: string,
  cursor: Pick<Cursor<unknown>, "advance" | "bound">,
  n: number,
  back?: boolean,
): number {
  if (n < Infinity) return n && cursor.advance(n, back);
  checkFinite(name, cursor);
  const passed = cursor.advance(MAX_COUNT, back);
  if (passed === MAX_COUNT && cursor.advance(1, back)) failCount(name);
  return passed;
}
