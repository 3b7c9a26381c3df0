import { checkCount, checkPositive, fail } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { PassingStage } from "../../core/types.js";
import { skipping } from "./skip.js";
import { StepBy } from "./stepBy.js";

/**
 * @example
 * await pipe(range(10), shard(1, 4), collect); // => [1, 5, 9]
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
