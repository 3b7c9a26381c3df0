import { checkFunction } from "../../../core/checks.js";
import { keepIf, sifting } from "../../core/cursors/sift.js";
import type { KeepingStage, NarrowingStage, Source } from "../../core/types.js";

/**
 * @example
 * await pipe(range(6), filter(async (x) => x % 2 === 1), collect); // => [1, 3, 5]
 */
export function filter<T, S extends T>(predicate: (item: T) => item is S): NarrowingStage<T, S>;
export function filter<T>(predicate: (item: T) => unknown): KeepingStage<T>;
export function filter<T>(predicate: (item: T) => unknown): (source: Source<T>) => AsyncIterable<unknown> {
  checkFunction("filter", "predicate", predicate);
  return sifting("filter", predicate, keepIf);
}
