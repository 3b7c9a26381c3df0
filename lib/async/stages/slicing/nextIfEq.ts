import { sameValueZero } from "../../../common/equality.js";
import type { Source } from "../../core/types.js";
import { runWhile } from "./leadingRun.js";

/**
 * @example
 * await pipe(peekable("### Title"), nextIfEq("#"), count); // => 3
 */
export function nextIfEq<T>(expected: NoInfer<T>): (source: Source<T>) => AsyncIterable<T> {
  return runWhile("nextIfEq", (item) => sameValueZero(item, expected), true);
}
