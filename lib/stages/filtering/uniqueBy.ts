import type { KeepingStage, NoPromise } from "../../common/types.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import type { Cursor } from "../../core/cursor.js";
import { stage } from "../../core/stage.js";
import { FirstOnly } from "./firstOnly.js";

/**
 * Yields the first item with each key. Keys are compared as a Set compares them.
 *
 * Cost: one call of `key` for each item, delivered or not. It holds a Set of the keys seen.
 *
 * @throws TypeError if `key` is no function, or a second key follows it.
 * @example
 * pipe(["ant", "ape", "bee", "asp"], uniqueBy((word) => word[0]), collect); // => ["ant", "bee"]
 * @category Filtering
 */
export function uniqueBy<T, Then = never>(key: (item: T) => NoPromise<Then>): KeepingStage<T>;
export function uniqueBy<T>(key: (item: T) => unknown, ...more: unknown[]): (source: Iterable<T>) => Iterable<T> {
  checkSyncFunction("uniqueBy", "key", key);
  refuseExtra("uniqueBy", more);
  return stage({ name: "uniqueBy", callback: key }, (source, open) => withoutRepeats(open(source), key));
}

export function withoutRepeats<T>(source: Cursor<T>, key: (item: T) => unknown): Cursor<T> {
  const seen = new Set<unknown>();
  // Comparing the size takes one look-up where `has` and `add` take two.
  return new FirstOnly(source, (item) => seen.size < seen.add(key(item)).size);
}
