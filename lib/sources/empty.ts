import { ArrayCursor, NO_ITEMS } from "../core/cursors/arrayCursor.js";
import { sourceOf } from "../core/pipeline.js";

/**
 * Yields nothing.
 *
 * Cost: O(1).
 *
 * @example
 * collect(empty()); // => []
 * @category Sources
 */
export function empty<T = never>(): Iterable<T> {
  return sourceOf({ name: "empty", isReusable: true, make: () => new ArrayCursor(NO_ITEMS) });
}
