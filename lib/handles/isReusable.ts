import { isWhollyReusable } from "../common/reusable.js";
import { checkBare, checkSource } from "../core/checks.js";

/**
 * Tells whether each pass over a source starts afresh, and opening or skipping through one has no effect. That holds of
 * a built-in collection, an iterable marked {@link REUSABLE}, a source that computes its items by index such as `range`,
 * `fromSlices` with a `total`, and a pipeline over those through stages marked **A**. It opens nothing. A stage of your
 * own hands the answer on with `[REUSABLE]: isReusable(source)`.
 *
 * Cost: O(1) for each step of a pipeline.
 *
 * @throws TypeError if `source` is not iterable.
 * @example
 * isReusable(pipe([1, 2, 3], skip(1))); // => true
 * isReusable(pipe([1, 2, 3], map(String))); // => false
 * isReusable([1, 2, 3].values()); // => false
 * @category Handles
 */
export function isReusable(source: Iterable<unknown>): boolean {
  checkBare("isReusable", source);
  checkSource("isReusable", source);
  return isWhollyReusable(source);
}
