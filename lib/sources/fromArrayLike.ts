import { checkCount, fail } from "../core/checks.js";
import { ArrayCursor } from "../core/cursors/arrayCursor.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";

/**
 * Yields `items[i]` up to `items.length`, read live and by index whatever its iterator is. So a `NodeList` or one of
 * Vue's reactive arrays can be skipped, sized and read from the back, as an array can. A string gives its code units.
 *
 * Cost: O(1) for each item and each skip.
 *
 * @throws TypeError if `items` is no object or string, or its `length` no number; RangeError if that is no count.
 * @example
 * pipe(fromArrayLike({ length: 3, 0: "a", 1: "b", 2: "c" }), rev, collect); // => ["c", "b", "a"]
 * @category Sources
 */
export function fromArrayLike<T>(items: ArrayLike<T>): Iterable<T> {
  const name = "fromArrayLike";
  if (typeof items !== "string" && (typeof items !== "object" || items === null))
    fail(TypeError, name, "items", "an object with a length", items);
  checkCount(name, "items.length", items.length, NOT_A_STEP);
  return sourceOf({ name, isReusable: true, make: () => new ArrayCursor(items) });
}
