import { isWhollyReusable } from "../../common/reusable.js";
import { checkShownSource } from "../core/sourceChecks.js";
import type { Source } from "../core/types.js";

/**
 * Tells whether each pass over a source starts afresh, and opening or skipping through one has no effect. That holds of
 * what is reusable in the main entry, an async iterable marked {@link REUSABLE}, `fromIndex`, `fromSlices` and
 * `fromPages` with a `total`, and a pipeline over those through stages marked **A**. It is synchronous, and opens
 * nothing.
 * @example
 * isReusable(pipe([1, 2, 3], skip(1))); // => true
 * isReusable(pipe([1, 2, 3], map(String))); // => false
 */
export function isReusable(source: Source<unknown>): boolean {
  checkShownSource("isReusable", source);
  return isWhollyReusable(source);
}
