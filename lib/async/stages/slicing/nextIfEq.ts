import { sameValueZero } from "../../../common/equality.js";
import type { Source } from "../../core/types.js";
import { runWhile } from "./leadingRun.js";

/**
 * Yields the leading items that equal `expected`. A `peekable` handle keeps the first other item and stays open. Any
 * other source is closed.
 *
 * Cost: O(1) for each item.
 *
 * @example
 * await pipe(peekable("### Title"), nextIfEq("#"), count); // => 3
 * @category Lookahead
 */
export function nextIfEq<T>(expected: NoInfer<T>): (source: Source<T>) => AsyncIterable<T> {
  return runWhile("nextIfEq", (item) => sameValueZero(item, expected), true);
}
