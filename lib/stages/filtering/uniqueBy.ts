import type { KeepingStage, NoPromise } from "../../common/types.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";
import { FirstOnly } from "./firstOnly.js";

/**
 * Yields the first item with each key. Keys are compared as a Set compares them.
 *
 * Cost: one call of `key` for each item, even a skipped one. It holds a Set of the keys seen.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @example
 * pipe(["ant", "ape", "bee", "asp"], uniqueBy((word) => word[0]), collect); // => ["ant", "bee"]
 * @category Filtering
 */
export function uniqueBy<T, Then = never>(key: (item: T) => NoPromise<Then>): KeepingStage<T>;
export function uniqueBy<T>(key: (item: T) => unknown, ...more: unknown[]): (source: Iterable<T>) => Iterable<T> {
  checkSyncFunction("uniqueBy", "key", key);
  refuseExtra("uniqueBy", more);
  return stage(UNIQUE_BY, key);
}

const UNIQUE_BY: StagePlan<ItemCallback> = {
  name: "uniqueBy",
  make: (source, open, key) => new Unique(open(source), key),
};

export class Unique<T> extends FirstOnly<T> {
  private readonly seen = new Set<unknown>();

  protected isNew(key: unknown): boolean {
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    return true;
  }
}
