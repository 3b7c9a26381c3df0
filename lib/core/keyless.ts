import { refuseCallback } from "./checks.js";
import { consumer, type ConsumerPlan } from "./consumer.js";
import type { StagePlan } from "./pipeline.js";
import { planned, type Plan } from "./plan.js";
import { stage } from "./stage.js";

// The steps without a call that have a sibling with a callback, as `sorted` has `sortedBy`, and are mistaken for it.

type Keyless = Plan & { readonly forCallback: string };

export function keylessStage(plan: StagePlan & Keyless): (source: Iterable<unknown>) => Iterable<never> {
  return refusingCallback(plan, stage(plan));
}

export function keylessConsumer(plan: ConsumerPlan & Keyless): (source: Iterable<unknown>) => never {
  return refusingCallback(plan, consumer(plan));
}

function refusingCallback<S, R>(plan: Keyless, step: (source: S) => R): (source: S) => R {
  const { name, forCallback } = plan;
  return planned((source: S, ...more: unknown[]) => {
    if (more.length > 0 || typeof source === "function") refuseCallback(name, source, forCallback, more);
    return step(source);
  }, plan);
}
