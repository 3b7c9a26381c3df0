import { LOWER, type Side } from "./bounds.js";

/**
 * True while a step asks for a size that it will count back from, as `skipLast` does. A source that has its size from a
 * server's total then checks that before it gives an item. A flag reaches it through a user's stage, as no argument could.
 */
export let isReliedOn = false;

/** The lower bound, for such a step. */
export function reliedSize(cursor: { bound(side: Side): number }): number {
  const before = isReliedOn;
  isReliedOn = true;
  try {
    return cursor.bound(LOWER);
  } finally {
    isReliedOn = before;
  }
}
