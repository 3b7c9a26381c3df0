import { isIterable } from "../../core/checks.js";
import { StagePipeline } from "../../core/pipeline.js";
import type { Plan } from "../../core/plan.js";
import { setShortcut } from "../../core/shortcut.js";
import { isForbidden } from "../evaluate.js";
import { endsLoop, MAX_STAGES } from "../plans.js";
import { budgetOf, shapeWith } from "./budget.js";
import { mayGrow, sizeOf, slowdownOf } from "./forecast.js";
import { runHot } from "./hotLoop.js";
import { withHotPulls } from "./hotPull.js";
import { limits, SLOWDOWN_AMONG_MANY } from "./limits.js";
import { isOn } from "./switch.js";

/** Has every run looked at. Whether generating code is allowed is not tried before one is hot. */
export function startCompiling(): void {
  setShortcut(compileIfHot);
}

/** Every run comes through here, so the commonest short ones are let go first, by code that is small enough to inline. */
function compileIfHot<T, R>(source: Iterable<T>, use: (source: Iterable<T>) => R, consumer?: Plan): R {
  let base: unknown = source;
  while (base instanceof StagePipeline && base.plan.role) base = base.source;
  return Array.isArray(base) && isShort(base.length) ? use(source) : examine(source, use, consumer);
}

function isShort(size: number): boolean {
  return size * SLOWDOWN_AMONG_MANY < limits.longRun;
}

/** Makes nothing before it knows that the budget allows for it. */
function examine<T, R>(source: Iterable<T>, use: (source: Iterable<T>) => R, consumer?: Plan): R {
  let base: unknown = source;
  let shape = consumer ? shapeWith(0, consumer.name) : 0;
  let grows = false;
  for (let depth = 0; base instanceof StagePipeline && depth < MAX_STAGES; base = base.source, depth++) {
    shape = shapeWith(shape, base.plan.name);
    grows ||= mayGrow(base.plan);
  }
  const size = sizeOf(base);
  const most = grows ? Infinity : (size ?? Infinity);
  if (isShort(most)) return use(source);
  const budget = budgetOf(shape, size);
  if (most * slowdownOf(consumer) < limits.longRun) return use(source);
  const sampled = budget.sample();
  const mayLookUp = budget.spend();
  if (!(sampled || mayLookUp) || !isOn() || isForbidden() || !isIterable(base)) return use(source);

  const turn = { budget, mayLookUp, sampled, size };
  return consumer && endsLoop(consumer)
    ? (runHot(source, consumer, use as (source: Iterable<unknown>) => R, turn) as R)
    : use(withHotPulls(source, turn));
}
