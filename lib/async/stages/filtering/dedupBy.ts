import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { KeepingStage, Source } from "../../core/types.js";
import { withoutRuns } from "./repeats.js";

/**
 * @example
 * await pipe([1, 3, 2], dedupBy(async (x) => x % 2), collect); // => [1, 2]
 */
export function dedupBy<T>(key: (item: T) => unknown): KeepingStage<T>;
export function dedupBy<T>(key: (item: T) => unknown, ...more: unknown[]): (source: Source<T>) => AsyncIterable<T> {
  checkFunction("dedupBy", "key", key);
  refuseExtra("dedupBy", more);
  return stage({ name: "dedupBy" }, (source, open) => withoutRuns(open(source), key));
}
