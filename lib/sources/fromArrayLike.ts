import { checkCount, fail } from "../core/checks.js";
import { ArrayCursor } from "../core/cursors/arrayCursor.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";

/**
 * Yields `items[0]`, `items[1]` and so on up to `items.length`, ignoring the object's own iterator. Use it to give a
 * `NodeList` or a Vue reactive array the skips, size and back end of an array. `items` is read live, so changes show
 * during a pass. A string yields its UTF-16 code units.
 *
 * Cost: O(1) for each item and each skip.
 *
 * @throws TypeError if `items` is neither an object nor a string, or its `length` is not a number.
 * @throws RangeError if `items.length` is not a non-negative integer.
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
