import { LOWER_WITHOUT_SCAN, UPPER } from "../../core/bounds.js";
import { MAX_COUNT } from "../../core/checks.js";
import type { Cursor } from "../../core/cursor.js";
import { advanceUpTo, failCount } from "../../core/exhaust.js";
import { keylessConsumer } from "../../core/keyless.js";

/**
 * Returns the number of items, without producing them.
 *
 * Cost: one advance of the source.
 *
 * @throws RangeError if the source is known to be endless, or has more than 2^53 − 1 items.
 * @example
 * pipe(range(1e15), stepBy(1000), count); // => 1e12
 * @category Folding
 * @function
 */
export const count: (source: Iterable<unknown>) => number = /* @__PURE__ */ keylessConsumer({
  name: "count",
  isBare: true,
  forCallback: "filter(predicate), count",
  read: countRest,
});

function countRest(cursor: Cursor<unknown>, name: string): number {
  if (cursor.bound(LOWER_WITHOUT_SCAN) === MAX_COUNT && cursor.bound(UPPER) > MAX_COUNT) failCount(name);
  return advanceUpTo(name, cursor, Infinity);
}
