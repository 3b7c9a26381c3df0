import { KNOWN_LOWER, type Cursor } from "./cursor.js";
import { MAX_ARRAY_LENGTH } from "./exhaust.js";

/**
 * Whether a reader of the whole chain may use its back end. Where a stage prefers the front, programs rely on the order
 * of their callbacks, so such a chain is buffered instead, unless it is too long for that.
 */
export function offersBack(cursor: Cursor<unknown>): boolean {
  if (!cursor.hasBack()) return false;
  return !(cursor.prefersFront() && cursor.isWatched()) || cursor.bound(KNOWN_LOWER) > MAX_ARRAY_LENGTH;
}
