import { fromCursor, StagePipeline } from "../../core/pipeline.js";
import type { Plan } from "../../core/plan.js";
import { fuseLoop } from "../fuseLoop.js";
import { MAX_STAGES, startOfStages } from "../loop.js";
import { stageOf } from "../plans.js";
import type { Turn } from "./budget.js";
import { foresee, mayGrow, onlySkips, slowdownOf, workPerItem } from "./forecast.js";
import { withHotPulls, type Applied } from "./hotPull.js";
import { HotSites } from "./hotSites.js";
import { limits } from "./limits.js";
import { PullCounter } from "./pullCounter.js";

type Use = (source: Iterable<unknown>) => unknown;

/** A run without a loop earns this share of its items, so that each very long one is looked up. */
const SHARE_WITHOUT_LOOP = 1 / 16;

const sites = /* @__PURE__ */ new HotSites(fuseLoop);

/** Runs a consumer that can be fused: in its site's loop if that is hot, and else by `use`. */
export function runHot(source: Iterable<unknown>, consumer: Plan, use: Use, turn: Turn): unknown {
  const { budget, mayLookUp, sampled } = turn;
  const stages = lastStages(source);
  const base = stages[0]?.source ?? source;
  const size = base instanceof StagePipeline ? undefined : turn.size;
  const plans = stages.map(({ plan }) => plan);
  // With no callback to inline, and only a cursor to read or a skip to pass along, a loop would gain nothing.
  if ((plans.length === 0 && !consumer.callback && size === undefined) || onlySkips(plans, consumer))
    return use(withHotPulls(source, turn));

  const perItem = workPerItem(plans);
  plans.push(consumer);
  const items = foresee(plans, size ?? 0);
  const input = withHotPulls(base, turn);
  const gain = items * slowdownOf(consumer);
  if (gain >= limits.longRun) {
    const loop = sites.visit(plans, items * perItem * (mayLookUp ? 1 : sampled), items * perItem);
    budget.earn(loop ? gain : items * SHARE_WITHOUT_LOOP);
    if (sampled) budget.keepSampling();
    return loop ? loop(input, plans) : use(source);
  }

  // Only the run will show how long it is. Its items are counted where they are most.
  let widest = stages.length;
  while (widest > 0 && !mayGrow(plans[widest - 1] as Plan)) widest--;
  plans.splice(widest, 0, budget.earner());
  const loop = mayLookUp && sites.visit(plans);
  if (loop) return loop(input, plans);
  if (!sampled) return use(input === base ? source : stages.reduce(reapply, input));

  const report = (pulled: number): void => {
    budget.keepSampling();
    if (sites.visit(plans, pulled * perItem * sampled)) budget.earn(pulled);
  };
  const counted = stages.slice(0, widest).reduce(reapply, input);
  const counter = fromCursor({ name: "autoCompile" }, (open) => new PullCounter(open(counted), report));
  return use(stages.slice(widest).reduce(reapply, counter));
}

/** The last stages of a pipeline that one loop can hold, first to last. */
function lastStages(source: Iterable<unknown>): Applied[] {
  const stages: Applied[] = [];
  for (let input = source; input instanceof StagePipeline && stages.length < MAX_STAGES; input = input.source)
    stages.push(input);
  stages.reverse();
  const start = startOfStages(stages.length, (index) => stageOf(stages[index]!.plan));
  return start > 0 ? stages.slice(start) : stages;
}

function reapply(source: Iterable<unknown>, { plan, make }: Applied): Iterable<unknown> {
  return new StagePipeline(plan, source, make);
}
