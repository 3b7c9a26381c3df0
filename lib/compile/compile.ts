import type { Compose } from "../composing/compose.js";
import { checkSteps, flow, type Step } from "../composing/flow.js";
import type { Plan } from "../core/plan.js";
import { consumers } from "./consumers.js";
import { fuseCursor } from "./fuseCursor.js";
import { fuseLoop } from "./fuseLoop.js";
import { itemStages } from "./itemStages.js";
import { planOf, stageOf } from "./plans.js";
import { canGenerateCode } from "./program.js";

// Engines do not optimise a huge function. A stage that both pulls and advances doubles the code before it.
const MAX_STAGES = 24;
const MAX_DOUBLINGS = 4;
const DOUBLING_STAGES = ["skip", "skipWhile", "stepBy", "skipEvery"];

/**
 * Composes steps as `flow` does, and generates one loop for them, in which an engine can inline their callbacks.
 * Results, callback order, skips, closing and errors are those of `pipe`. Compile once, and call the result often.
 *
 * A loop holds `map`, `mapPure`, `filter`, `filterMap`, `flatMap`, `take`, `takeWhile`, `skip`, `skipWhile`, `stepBy`,
 * `skipEvery`, `enumerate`, `zip` and `inspect`, and ends in `collect`, `sum`, `count`, `fold`, `reduce`, `forEach`,
 * `find`, `any` or `all`. Elsewhere, each run of `map`, `mapPure`, `filter`, `filterMap` and `inspect` becomes one lazy
 * stage. Any other step runs as it is. Where generating code is forbidden, this is `flow`.
 *
 * Cost: one `new Function` for each loop and each run.
 *
 * @throws TypeError if a step is no function.
 * @example
 * const total = compile(filter((x: number) => x % 2 === 1), map((x) => x * 3), sum);
 * total([1, 2, 3]); // => 12
 * total(range(1000)); // => 750000
 * @category Composing
 * @function
 */
export const compile = ((...steps: Step[]): Step => {
  checkSteps("compile", steps);
  const fused = canGenerateCode() ? fuse(steps) : steps;
  return fused.length === 1 ? (fused[0] as Step) : flowOf(fused);
}) as Compose;

function flowOf(steps: readonly Step[]): Step {
  return (flow as (...steps: Step[]) => Step)(...steps);
}

/** Replaces each run of steps that can be fused by one step. It works from the last, since a consumer ends a loop. */
function fuse(steps: readonly Step[]): Step[] {
  const plans = steps.map(planOf);
  const fused: Step[] = [];
  for (let end = steps.length, start; end > 0; end = start) {
    const name = plans[end - 1]?.name ?? "";
    const fuseRun = name in consumers ? fuseLoop : name in itemStages ? fuseCursor : undefined;
    start = fuseRun ? startOfRun(plans, end - 1, fuseRun === fuseLoop) : end - 1;
    fused.push(fuseRun?.(plans.slice(start, end) as Plan[], flowOf(steps.slice(start, end))) ?? (steps[start] as Step));
  }
  return fused.reverse();
}

function startOfRun(plans: readonly (Plan | undefined)[], last: number, isLoop: boolean): number {
  let start = last;
  for (let doublings = 0; last - start < MAX_STAGES; start--) {
    const plan = plans[start - 1];
    if (!plan || !(isLoop ? stageOf(plan) : plan.name in itemStages)) break;
    if (DOUBLING_STAGES.includes(plan.name) && ++doublings > MAX_DOUBLINGS) break;
  }
  return start;
}
