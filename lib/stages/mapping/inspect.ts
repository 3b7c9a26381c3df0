import type { KeepingStage } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import type { StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage } from "../../core/stage.js";
import { mapping } from "./map.js";

/**
 * Calls `f` with each item and yields the item itself. `f` is also called for items that a later stage skips.
 *
 * Cost: one call of `f` for each item, even a skipped one.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * const seen: number[] = [];
 * pipe(range(10), inspect((x) => seen.push(x)), nth(2)); // => 2
 * seen; // => [0, 1, 2]
 * @category Mapping
 */
export function inspect<T>(f: (item: T) => unknown): KeepingStage<T>;
export function inspect<T>(f: (item: T) => unknown): (source: Iterable<T>) => Iterable<T> {
  checkFunction("inspect", "f", f);
  return stage(INSPECT, f);
}

const INSPECT: StagePlan<ItemCallback> = {
  name: "inspect",
  make: (source, open, f) => mapping(open(source), (item) => (f(item), item)),
};
