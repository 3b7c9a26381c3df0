import { checkCount, checkPositive, fail } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { PassingStage } from "../../core/types.js";
import { skipping } from "./skip.js";
import { StepBy } from "./stepBy.js";

/**
 * Yields items `index`, `index + count` …: the share of one of `count` workers.
 *
 * Cost: one advance and one pull of the source for each item.
 *
 * @throws RangeError unless both are integers and 0 ≤ `index` < `count`.
 * @example
 * await pipe(range(10), shard(1, 4), collect); // => [1, 5, 9]
 * @category Slicing
 */
export function shard(index: number, count: number): PassingStage {
  checkCount("shard", "index", index);
  checkPositive("shard", "count", count);
  if (index >= count) fail(RangeError, "shard", "index", `less than count (${count})`, index);
  return stage(
    { name: "shard", passesSkips: true },
    (source, open) => new StepBy(skipping(open(source), index), count),
  );
}
