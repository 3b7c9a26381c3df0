import { checkSyncFunction } from "../../core/checks.js";
import type { KeepingStage, NoPromise } from "../../common/types.js";
import { runWhile } from "./leadingRun.js";

/**
 * Yields the items before the first item that `predicate` accepts. If the source is a `peekable` handle, it keeps that
 * item and stays open, even if `predicate` throws. Any other source is closed.
 *
 * Cost: one call of `predicate` for each item, and one for the item that ends the run.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * const chars = peekable("key=value");
 * pipe(chars, nextUntil((char) => char === "="), collect); // => ["k", "e", "y"]
 * chars.peek(); // => "="
 * @category Lookahead
 */
export function nextUntil<T, Then = never>(predicate: (item: T) => NoPromise<Then>): KeepingStage<T>;
export function nextUntil<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => Iterable<T> {
  checkSyncFunction("nextUntil", "predicate", predicate);
  return runWhile("nextUntil", (item) => !predicate(item));
}
