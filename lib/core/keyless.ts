import { refuseCallback } from "./checks.js";
import { consumer, type ConsumerPlan } from "./consumer.js";
import type { StagePlan } from "./pipeline.js";
import { planned, type Plan } from "./plan.js";
import { stage } from "./stage.js";

// Bare steps that users confuse with a sibling that takes a callback, such as `sorted` with `sortedBy`.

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
