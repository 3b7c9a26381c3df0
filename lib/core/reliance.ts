import { LOWER, type Side } from "./bounds.js";

/**
 * True while a step such as `skipLast` reads a size that it will count back from. A source whose size is a server's
 * total then verifies the total before it yields an item. This is a global flag because an argument could not pass
 * through a user's stage.
 */
export let isReliedOn = false;

/** Reads the lower bound with `isReliedOn` set. */
export function reliedSize(cursor: { bound(side: Side): number }): number {
  const before = isReliedOn;
  isReliedOn = true;
  try {
    return cursor.bound(LOWER);
  } finally {
    isReliedOn = before;
  }
}
