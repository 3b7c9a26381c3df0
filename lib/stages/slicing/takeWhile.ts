import type { KeepingStage, NarrowingStage, NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";
import { Leading } from "./leading.js";

/**
 * Yields the leading items that `predicate` accepts, and closes the source at the first rejected item. That item is
 * consumed. To leave it in a `peekable` handle, use `nextIf`. A type guard narrows the items.
 *
 * Cost: one call of `predicate` for each item, and one for the rejected item.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * pipe([1, 2, 10, 3], takeWhile((x) => x < 5), collect); // => [1, 2]
 * @category Slicing
 */
export function takeWhile<T, S extends T>(predicate: (item: T) => item is S): NarrowingStage<T, S>;
export function takeWhile<T, Then = never>(predicate: (item: T) => NoPromise<Then>): KeepingStage<T>;
export function takeWhile<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => Iterable<unknown> {
  checkSyncFunction("takeWhile", "predicate", predicate);
  return stage(TAKE_WHILE, predicate);
}

const TAKE_WHILE: StagePlan<ItemCallback> = {
  name: "takeWhile",
  make: (source, open, predicate) => new Leading(open(source), predicate),
};
