import { refuseCallback } from "../../../core/checks.js";
import { itself } from "../../core/cursors/sift.js";
import { bareStage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { withoutRepeats } from "./repeats.js";

/**
 * @example
 * await pipe([1, 2, 1], unique, collect); // => [1, 2]
 */
export function unique<T>(source: Source<T>): AsyncIterable<T>;
export function unique<T>(source: Source<T>, ...more: unknown[]): AsyncIterable<T> {
  refuseCallback("unique", source, "uniqueBy", more);
  return bareStage({ name: "unique" }, source, (source, open) => withoutRepeats(open(source), itself));
}
