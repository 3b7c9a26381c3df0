import { checkWhen } from "../../../common/checks/condition.js";
import { PEEKABLE } from "../../../common/markers/marks.js";
import { fail } from "../../../core/checks.js";
import { checkSource, isAsyncIterable } from "../../core/sourceChecks.js";
import { bareStage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { isThenable } from "../../core/wait.js";

/**
 * @throws TypeError if `stage` is not a function, or `condition` is a function or a promise.
 * @example
 * await pipe([2, 1], when(true, sorted), collect); // => [1, 2]
 */
export function when<T, U>(
  condition: unknown,
  stage: (source: Source<T>) => AsyncIterable<U>,
): (source: Source<T>) => AsyncIterable<T | U> {
  checkWhen(condition, stage);
  if (isThenable(condition)) fail(TypeError, "when", "condition", "a value", condition, "; await it first");
  return condition ? stage : unchanged;
}

function unchanged<T>(source: Source<T>): AsyncIterable<T> {
  checkSource("when", source);
  // A `peekable` handle is not wrapped, so that stages such as `nextIf` still recognise it.
  if (isAsyncIterable(source) && PEEKABLE in source) return source as AsyncIterable<T>;
  return bareStage({ name: "when", passesSkips: true }, source, (source, open) => open(source));
}
