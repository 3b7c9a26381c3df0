import { checkFunction } from "../../../core/checks.js";
import type { KeepingStage, Source } from "../../core/types.js";
import { runWhile } from "./leadingRun.js";

/**
 * Yields the items before the first that `predicate` accepts. A `peekable` handle keeps that item and stays open. Any
 * other source is closed.
 *
 * Cost: one call of `predicate` for each item, and one for the item that ends the run.
 *
 * @throws TypeError if `predicate` is no function.
 * @example
 * await pipe(peekable("key=value"), nextUntil((char) => char === "="), join("")); // => "key"
 * @category Lookahead
 */
export function nextUntil<T>(predicate: (item: T) => unknown): KeepingStage<T>;
export function nextUntil<T>(predicate: (item: T) => unknown): (source: Source<T>) => AsyncIterable<T> {
  checkFunction("nextUntil", "predicate", predicate);
  return runWhile("nextUntil", predicate, false);
}
