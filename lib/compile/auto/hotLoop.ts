import type { Cursor } from "../../core/cursor.js";
import { fromCursor, StagePipeline } from "../../core/pipeline.js";
import type { Plan } from "../../core/plan.js";
import { fuseLoop } from "../fuseLoop.js";
import { startOfLoop } from "../plans.js";
import { foresee, mayGrow, sizeOf } from "./forecast.js";
import { withHotPulls } from "./hotPull.js";
import { limits } from "./limits.js";
import { Meter } from "./meter.js";
import { noteLong } from "./patience.js";
import { siteOf, Sites } from "./sites.js";

type Stage = StagePipeline<unknown, unknown>;
type Use = (source: Iterable<unknown>) => unknown;

const sites = /* @__PURE__ */ new Sites(fuseLoop);

/**
 * Runs a consumer that can be fused: in its site's loop if that is hot, and else by `use`, while counting the items.
 *
 * @param depth How many of the last stages of `source` can be fused.
 */
export function runHot(source: Iterable<unknown>, depth: number, consumer: Plan, use: Use, shape: number): unknown {
  const stages = lastStages(source, depth);
  const plans = stages.map(({ plan }) => plan);
  plans.push(consumer);
  const base = stages[0]?.source ?? source;
  const expected = foresee(plans, sizeOf(base) ?? 0);
  const isLong = expected >= limits.longRun;
  const site = siteOf(plans);
  const loop = sites.visit(site, plans, isLong ? expected : 0);
  if (loop || isLong) {
    noteLong(shape);
    return loop ? loop(withHotPulls(base, shape), plans) : use(source);
  }

  let meter: Meter<unknown> | undefined;
  const result = use(metered(withHotPulls(base, shape), stages, (cursor) => (meter = new Meter(cursor))));
  if (meter && meter.pulled >= limits.longRun) {
    noteLong(shape);
    sites.visit(site, plans, meter.pulled);
  }
  return result;
}

/** Those of the last `depth` stages that one loop can hold, first to last. */
function lastStages(source: Iterable<unknown>, depth: number): Stage[] {
  const stages: Stage[] = [];
  for (let input = source; input instanceof StagePipeline && stages.length < depth; input = input.source) {
    stages.push(input);
  }
  const plans = stages.reverse().map(({ plan }) => plan);
  return stages.slice(startOfLoop(plans, depth));
}

/** Applies the stages anew, with a meter where the items are most. */
function metered(
  base: Iterable<unknown>,
  stages: readonly Stage[],
  measure: (cursor: Cursor<unknown>) => Cursor<unknown>,
): Iterable<unknown> {
  let widest = stages.length;
  while (widest > 0 && !mayGrow((stages[widest - 1] as Stage).plan)) widest--;
  const input = stages.slice(0, widest).reduce(reapply, base);
  const meter = fromCursor({ name: "autoCompile" }, (open) => measure(open(input)));
  return stages.slice(widest).reduce(reapply, meter);
}

function reapply(source: Iterable<unknown>, { plan, make }: Stage): Iterable<unknown> {
  return new StagePipeline(plan, source, make);
}
