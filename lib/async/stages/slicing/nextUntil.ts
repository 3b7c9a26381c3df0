import { checkFunction } from "../../../core/checks.js";
import type { KeepingStage, Source } from "../../core/types.js";
import { runWhile } from "./leadingRun.js";

/**
 * @example
 * await pipe(peekable("key=value"), nextUntil((char) => char === "="), join("")); // => "key"
 */
export function nextUntil<T>(predicate: (item: T) => unknown): KeepingStage<T>;
export function nextUntil<T>(predicate: (item: T) => unknown): (source: Source<T>) => AsyncIterable<T> {
  checkFunction("nextUntil", "predicate", predicate);
  return runWhile("nextUntil", predicate, false);
}
