import { indexed } from "../common/indexed.js";
import { checkCount } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";

/**
 * Yields `item` `n` times. It is the same value each time, not a copy.
 *
 * Cost: O(1) for an item or an advance, from either end.
 *
 * @throws RangeError if `n` is not a non-negative integer.
 * @example
 * collect(repeatN("ab", 3)); // => ["ab", "ab", "ab"]
 * @category Sources
 */
export function repeatN<T>(item: T, n: number): Iterable<T> {
  checkCount("repeatN", "n", n, NOT_A_STEP);
  return sourceOf({ name: "repeatN", isReusable: true, make: () => indexed(n, () => item) });
}
