import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { KeepingStage, Source } from "../../core/types.js";
import { withoutRepeats } from "./repeats.js";

/**
 * @example
 * await pipe([1, 2, 3], uniqueBy(async (x) => x % 2), collect); // => [1, 2]
 */
export function uniqueBy<T>(key: (item: T) => unknown): KeepingStage<T>;
export function uniqueBy<T>(key: (item: T) => unknown, ...more: unknown[]): (source: Source<T>) => AsyncIterable<T> {
  checkFunction("uniqueBy", "key", key);
  refuseExtra("uniqueBy", more);
  return stage({ name: "uniqueBy" }, (source, open) => withoutRepeats(open(source), key));
}
