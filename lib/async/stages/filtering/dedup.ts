import { refuseCallback } from "../../../core/checks.js";
import { itself } from "../../core/cursors/sift.js";
import { bareStage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { withoutRuns } from "./repeats.js";

/**
 * @example
 * await pipe([1, 1, 2, 1], dedup, collect); // => [1, 2, 1]
 */
export function dedup<T>(source: Source<T>): AsyncIterable<T>;
export function dedup<T>(source: Source<T>, ...more: unknown[]): AsyncIterable<T> {
  refuseCallback("dedup", source, "dedupBy", more);
  return bareStage({ name: "dedup" }, source, (source, open) => withoutRuns(open(source), itself));
}
