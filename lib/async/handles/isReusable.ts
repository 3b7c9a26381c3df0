import { isWhollyReusable } from "../../common/reusable.js";
import { checkShownSource } from "../core/sourceChecks.js";
import type { Source } from "../core/types.js";

/**
 * Returns whether a source is reusable: each pass starts afresh, and opening or skipping through a pass has no effect.
 * `isReusable` is synchronous, and opens nothing.
 *
 * Any source that is reusable in the main entry is reusable here. The other reusable sources are `fromIndex`,
 * `fromSlices` or `fromPages` with a `total`, and an async iterable marked {@link REUSABLE}. A pipeline is reusable if
 * all its sources are, and all its stages are marked **A**.
 * @example
 * isReusable(pipe([1, 2, 3], skip(1))); // => true
 * isReusable(pipe([1, 2, 3], map(String))); // => false
 */
export function isReusable(source: Source<unknown>): boolean {
  checkShownSource("isReusable", source);
  return isWhollyReusable(source);
}
