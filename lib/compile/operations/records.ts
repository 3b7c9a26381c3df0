import type { ConsumerRecord, StageRecord } from "../operation.js";
import { combiningStages } from "./combiningStages.js";
import { collectors } from "./collectors.js";
import { extremes } from "./extremes.js";
import { folds } from "./folds.js";
import { groupingStages } from "./groupingStages.js";
import { itemStages } from "./itemStages.js";
import { runningStages } from "./runningStages.js";
import { searches } from "./searches.js";
import { slicingStages } from "./slicingStages.js";

// These are Maps, because `autoCompile` looks up every step of every long run in them.
export const stages: ReadonlyMap<string, StageRecord> = /* @__PURE__ */ mapOf(
  itemStages,
  runningStages,
  slicingStages,
  combiningStages,
  groupingStages,
);
export const consumers: ReadonlyMap<string, ConsumerRecord> = /* @__PURE__ */ mapOf(
  collectors,
  extremes,
  folds,
  searches,
);

export function mapOf<T>(...tables: Record<string, T>[]): ReadonlyMap<string, T> {
  return new Map(tables.flatMap((table) => Object.entries(table)));
}
