import { isWhollyReusable } from "../common/reusable.js";
import { checkBare, checkSource } from "../core/checks.js";

/**
 * Returns whether a source is reusable: each pass starts afresh, and opening a pass or skipping through it has no side
 * effects. Reusable sources are built-in collections, iterables marked {@link REUSABLE}, sources that compute their
 * items by index (such as `range`), and `fromSlices` with a `total`. A pipeline is reusable if all its sources are,
 * and all its stages are marked **A**. `isReusable` does not open the source. In a stage of your own, forward the
 * result with `[REUSABLE]: isReusable(source)`.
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
