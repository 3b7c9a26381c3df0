import { checkFunction } from "../../../core/checks.js";
import { END } from "../../../core/cursor.js";
import { Leading } from "../../core/cursors/sift.js";
import { stage } from "../../core/stage.js";
import type { KeepingStage, NarrowingStage, Source } from "../../core/types.js";

/**
 * @example
 * await pipe(rangeFrom(1), takeWhile(async (x) => x < 3), collect); // => [1, 2]
 */
export function takeWhile<T, S extends T>(predicate: (item: T) => item is S): NarrowingStage<T, S>;
export function takeWhile<T>(predicate: (item: T) => unknown): KeepingStage<T>;
export function takeWhile<T>(predicate: (item: T) => unknown): (source: Source<T>) => AsyncIterable<unknown> {
  checkFunction("takeWhile", "predicate", predicate);
  return stage(
    { name: "takeWhile" },
    (source, open) => new Leading(open(source), predicate, (accepted, item) => (accepted ? item : END)),
  );
}
