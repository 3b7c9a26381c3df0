import { isIterable } from "../../core/checks.js";
import { StagePipeline } from "../../core/pipeline.js";
import type { Plan } from "../../core/plan.js";
import { setShortcut } from "../../core/shortcut.js";
import { endsLoop, MAX_STAGES, fuserOf } from "../plans.js";
import { isForbidden } from "../program.js";
import { mayGrow, sizeOf } from "./forecast.js";
import { runHot } from "./hotLoop.js";
import { withHotPulls } from "./hotPull.js";
import { limits } from "./limits.js";
import { isWorthALook, shapeWith } from "./patience.js";
import { isOn } from "./switch.js";

/** Has every run looked at. Whether generating code is allowed is not tried before one is hot. */
export function startCompiling(): void {
  setShortcut(compileIfHot);
}

/** Every run comes through here, so the commonest short ones are let go first, by code that is small enough to inline. */
function compileIfHot<T, R>(source: Iterable<T>, use: (source: Iterable<T>) => R, consumer?: Plan): R {
  let base: unknown = source;
  while (base instanceof StagePipeline && base.plan.role) base = base.source;
  return Array.isArray(base) && base.length < limits.longRun ? use(source) : examine(source, use, consumer);
}

/** Makes nothing before it knows that the run may be long. */
function examine<T, R>(source: Iterable<T>, use: (source: Iterable<T>) => R, consumer?: Plan): R {
  let base: unknown = source;
  let depth = 0;
  let shape = consumer ? shapeWith(0, consumer.name) : 0;
  let grows = false;
  for (; base instanceof StagePipeline && depth < MAX_STAGES; base = base.source, depth++) {
    const { plan } = base;
    if (!fuserOf(plan)) break;
    shape = shapeWith(shape, plan.name);
    grows ||= mayGrow(plan);
  }
  const size = sizeOf(base);
  if (size !== undefined && size < limits.longRun && !grows) return use(source);
  if (size === undefined) shape = shapeWith(shape, "unsized");
  if (!isOn() || isForbidden() || !isWorthALook(shape) || !isIterable(base)) return use(source);

  // With no callback to inline and only a cursor to read, a loop would gain nothing.
  const isBare = depth === 0 && !consumer?.callback && size === undefined;
  if (isBare || !endsLoop(consumer)) return use(withHotPulls(source, shape));
  return runHot(source, depth, consumer as Plan, use as (source: Iterable<unknown>) => R, shape) as R;
}
