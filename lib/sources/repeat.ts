import { indexed } from "../common/indexed.js";
import { sourceOf } from "../core/pipeline.js";

/**
 * Yields `item` without end. It is the same value each time. For a fresh value each time, use `repeatWith`.
 *
 * Cost: O(1) for an item or an advance.
 *
 * @example
 * pipe([7, 8], chain(repeat(0)), take(4), collect); // => [7, 8, 0, 0]
 * @category Sources
 */
export function repeat<T>(item: T): Iterable<T> {
  return sourceOf({ name: "repeat", isReusable: true, make: () => indexed(Infinity, () => item) });
}
