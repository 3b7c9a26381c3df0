import { collect } from "../consumers/collecting/collect.js";
import { count } from "../consumers/folding/count.js";
import { sum } from "../consumers/folding/sum.js";
import { newPlan, type Plan, type Planned } from "../core/plan.js";
import { enumerate } from "../stages/mapping/enumerate.js";
import { combiningStages } from "./combiningStages.js";
import type { Emitter } from "./emitter.js";
import { itemStages, type FuseStage } from "./itemStages.js";
import type { Program } from "./program.js";
import { slicingStages } from "./slicingStages.js";

/** What a step does, if it is one of ours that says so. A step of the user's own is never called to find out. */
export function planOf(step: object): Plan | undefined {
  const bare = Object.entries({ collect, count, sum, enumerate }).find(([, operation]) => operation === step);
  const { plan } = step as Planned;
  return bare ? newPlan(bare[0]) : typeof plan?.name === "string" ? plan : undefined;
}

export function stageOf(plan: Plan | undefined): FuseStage | undefined {
  return plan && (itemStages[plan.name] ?? slicingStages[plan.name] ?? combiningStages[plan.name]);
}

export function fuseStages(program: Program, source: Emitter, plans: readonly Plan[]): Emitter {
  return plans.reduce((before, plan) => {
    const fused = (stageOf(plan) as FuseStage)(program, before, plan.callback ?? plan.count ?? plan.others);
    // A stage that has merely copied its source's loops would be left out of them.
    return fused.each === before.each ? { ...fused, each: undefined } : fused;
  }, source);
}
