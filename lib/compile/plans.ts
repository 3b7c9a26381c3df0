import type { Plan } from "../core/plan.js";
import { combiningStages } from "./combiningStages.js";
import { consumers } from "./consumers.js";
import type { Emitter, FuseStage } from "./emitter.js";
import { groupingStages } from "./groupingStages.js";
import { itemStages } from "./itemStages.js";
import type { Program } from "./program.js";
import { runningStages } from "./runningStages.js";
import { slicingStages } from "./slicingStages.js";

// Engines do not optimise a huge function. A stage that reads its source in two ways doubles the code before it.
export const MAX_STAGES = 24;
const MAX_DOUBLINGS = 5;
const DOUBLING_STAGES = ["skip", "skipWhile", "stepBy", "skipEvery", "windows", "pairwise", "zip"];

// Maps, because a name is looked up in them for each step of each long run.
const stages = /* @__PURE__ */ mapOf(itemStages, runningStages, slicingStages, combiningStages, groupingStages);
const statelessStages = /* @__PURE__ */ mapOf(itemStages);
const loopEnds = /* @__PURE__ */ mapOf(consumers);

function mapOf<T>(...tables: Record<string, T>[]): ReadonlyMap<string, T> {
  return new Map(tables.flatMap((table) => Object.entries(table)));
}

export function fuserOf(plan: Plan | undefined): FuseStage | undefined {
  return plan && stages.get(plan.name);
}

export function isStateless(plan: Plan | undefined): boolean {
  return plan !== undefined && statelessStages.has(plan.name);
}

export function endsLoop(plan: Plan | undefined): boolean {
  return plan !== undefined && loopEnds.has(plan.name);
}

/** Where the longest run of stages that one loop can hold starts, if it is to end before the index `end`. */
export function startOfLoop(plans: readonly (Plan | undefined)[], end: number): number {
  let start = end;
  for (let doublings = 0; start > 0 && end - start < MAX_STAGES; start--) {
    const plan = plans[start - 1];
    if (!plan || !fuserOf(plan) || (DOUBLING_STAGES.includes(plan.name) && ++doublings > MAX_DOUBLINGS)) break;
  }
  return start;
}

export function fuseStages(program: Program, source: Emitter, plans: readonly Plan[]): Emitter {
  return plans.reduce(
    (before, plan, index) => (fuserOf(plan) as FuseStage)(program, before, program.operands(plans, index)),
    source,
  );
}
