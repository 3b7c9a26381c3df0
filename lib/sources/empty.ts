import { EMPTY } from "../core/cursors/arrayCursor.js";
import { fromCursor } from "../core/pipeline.js";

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
  return fromCursor<T>({ name: "empty", isReusable: true }, () => EMPTY);
}
