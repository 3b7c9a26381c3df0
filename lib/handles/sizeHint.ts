import { asIterable } from "../core/reading/asIterable.js";
import { checkBare, checkSource, isIterator } from "../core/checks.js";
import { LOWER, UPPER } from "../core/bounds.js";
import { ForeignCursor } from "../core/cursors/foreignCursor.js";
import { preview } from "../core/preview.js";
import type { SizeHint } from "../protocol.js";

/**
 * Returns `[lower, upper]`, the bounds on the number of items left, without consuming any. It opens an iterable of your
 * own only if that is marked {@link REUSABLE}. Otherwise the iterable's size is unknown, `[0, Infinity]`, unless it is
 * already an open iterator.
 *
 * Cost: O(1) for each stage. A string is scanned once.
 *
 * @example
 * sizeHint(pipe(range(100), stepBy(10))); // => [10, 10]
 * sizeHint(pipe([1, 2, 3], filter((x) => x > 1))); // => [0, 3]
 * @category Handles
 */
export function sizeHint(source: Iterable<unknown> | Iterator<unknown>): SizeHint {
  const iterable = asIterable(source);
  checkBare("sizeHint", iterable);
  checkSource("sizeHint", iterable);
  const cursor = preview(iterable, (foreign) => {
    const iterator = foreign === iterable ? source : foreign;
    return isIterator(iterator) ? new ForeignCursor(iterator) : undefined;
  });
  return [cursor.bound(LOWER), cursor.bound(UPPER)];
}
