import { collect } from "../consumers/collecting/collect.js";
import { count } from "../consumers/folding/count.js";
import { sum } from "../consumers/folding/sum.js";
import type { Plan, Planned } from "../core/plan.js";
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
  return bare ? [bare[0]] : Array.isArray(plan) ? plan : undefined;
}

export function stageOf(plan: Plan | undefined): FuseStage | undefined {
  return plan && (itemStages[plan[0]] ?? slicingStages[plan[0]] ?? combiningStages[plan[0]]);
}

export function fuseStages(program: Program, source: Emitter, plans: readonly Plan[]): Emitter {
  return plans.reduce((before, plan) => {
    const fused = (stageOf(plan) as FuseStage)(program, before, plan[1]);
    // A stage that has merely copied its source's loops would be left out of them.
    return fused.each === before.each ? { ...fused, each: undefined } : fused;
  }, source);
}
