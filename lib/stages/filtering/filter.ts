import type { KeepingStage, NarrowingStage, NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { Sieve } from "../../core/cursors/sieve.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";

/**
 * Yields the items that `predicate` accepts. A type guard narrows their type.
 *
 * Cost: one call of `predicate` for each item, even a skipped one.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * pipe(range(6), filter((x) => x % 2 === 1), collect); // => [1, 3, 5]
 * @category Filtering
 */
export function filter<T, S extends T>(predicate: (item: T) => item is S): NarrowingStage<T, S>;
export function filter<T, Then = never>(predicate: (item: T) => NoPromise<Then>): KeepingStage<T>;
export function filter<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => Iterable<unknown> {
  checkSyncFunction("filter", "predicate", predicate);
  return stage(FILTER, predicate);
}

const FILTER: StagePlan<ItemCallback> = {
  name: "filter",
  make: (source, open, predicate) => new Sieve(open(source), predicate),
};
