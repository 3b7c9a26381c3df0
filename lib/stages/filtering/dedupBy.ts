import { sameValueZero } from "../../common/equality.js";
import type { KeepingStage, NoPromise } from "../../common/types.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { END } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";
import { FirstOnly } from "./firstOnly.js";

/**
 * Drops each item whose key equals the key of the previous item. Keys are compared as a Set compares them.
 *
 * Cost: one call of `key` for each item, even a skipped one. It holds one key.
 *
 * @throws TypeError if `key` is not a function or is async, or a second key follows it.
 * @example
 * pipe(["ant", "ape", "bee", "asp"], dedupBy((word) => word[0]), collect); // => ["ant", "bee", "asp"]
 * @category Filtering
 */
export function dedupBy<T, Then = never>(key: (item: T) => NoPromise<Then>): KeepingStage<T>;
export function dedupBy<T>(key: (item: T) => unknown, ...more: unknown[]): (source: Iterable<T>) => Iterable<T> {
  checkSyncFunction("dedupBy", "key", key);
  refuseExtra("dedupBy", more);
  return stage(DEDUP_BY, key);
}

const DEDUP_BY: StagePlan<ItemCallback> = {
  name: "dedupBy",
  make: (source, open, key) => new Dedup(open(source), key),
};

export class Dedup<T> extends FirstOnly<T> {
  private previous: unknown = END;

  protected isNew(key: unknown): boolean {
    return !sameValueZero(this.previous, (this.previous = key));
  }
}
