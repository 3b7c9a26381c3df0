import { sameValueZero } from "../../common/equality.js";
import { runWhile } from "./leadingRun.js";

/**
 * Yields the leading items that equal `expected`. If the source is a `peekable` handle, it keeps the first item that
 * differs and stays open. Any other source is closed.
 *
 * Cost: O(1) for each item.
 *
 * @example
 * const chars = peekable("### Title");
 * pipe(chars, nextIfEq("#"), count); // => 3
 * chars.peek(); // => " "
 * @category Lookahead
 */
export function nextIfEq<T>(expected: NoInfer<T>): (source: Iterable<T>) => Iterable<T> {
  return runWhile("nextIfEq", (item) => sameValueZero(item, expected));
}
