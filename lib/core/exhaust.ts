import { LOWER_WITHOUT_SCAN, MAX_ARRAY_LENGTH, UPPER, type Side } from "./bounds.js";
import { MAX_COUNT } from "./checks.js";
import type { Cursor } from "./cursor.js";
import { reliedSize } from "./reliance.js";

export interface Bounded {
  bound(side: Side): number;
}

/** Throws if the lower bound `size` is above `limit`, and otherwise returns it. By default only Infinity throws. */
export function checkSize(name: string, size: number, limit: number = MAX_COUNT): number {
  if (size > limit) {
    throw new RangeError(`${name}: source is ${size < Infinity ? "too long" : "endless"}; use take(n)`);
  }
  return size;
}

/** Throws for a source that has more items than can be counted. */
export function failCount(name: string): void {
  checkSize(name, MAX_COUNT + 1);
}

/** Throws if the source is known to be endless. */
export function checkFinite(name: string, cursor: Bounded): void {
  checkSize(name, cursor.bound(LOWER_WITHOUT_SCAN));
}

/** Throws if the source is known not to fit in an array. Otherwise returns a lower bound on its size. */
export function checkFits(name: string, cursor: Bounded): number {
  return checkSize(name, cursor.bound(LOWER_WITHOUT_SCAN), MAX_ARRAY_LENGTH);
}

/**
 * The size of a cursor with a `SIZED_BACK_END`. That trait is decided without running callbacks, so a `rangeOf` in a
 * `chain` can still turn out to be too long to count.
 */
export function countableSize(name: string, cursor: Bounded): number {
  const size = cursor.bound(UPPER);
  if (size > MAX_COUNT) failCount(name);
  return size;
}

/** `countableSize` for a stage whose items would be wrong if the size were too high, such as `enumerate`'s indices. */
export function exactSize(name: string, cursor: Bounded): number {
  countableSize(name, cursor);
  return reliedSize(cursor);
}

/** Advances by a user's count, which may be zero or Infinity. */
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
