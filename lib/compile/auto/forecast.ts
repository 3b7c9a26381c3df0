import { Pipeline, SourcePipeline } from "../../core/pipeline.js";
import type { Plan } from "../../core/plan.js";
import { consumerOf, stageOf } from "../plans.js";
import { hasManyShapes } from "./budget.js";
import { SLOWDOWN_AMONG_MANY, SLOWDOWN_OF_FOLD, SLOWDOWN_OF_LONE_FOLD } from "./limits.js";

/** About how many items a source has, where that can be seen without opening it. */
export function sizeOf(source: unknown): number | undefined {
  if (Array.isArray(source) || typeof source === "string") return source.length;
  if (source instanceof Pipeline) return source instanceof SourcePipeline ? source.plan.count : undefined;
  if (ArrayBuffer.isView(source)) return (source as Uint8Array).length;
  const method = (source as Iterable<unknown> | undefined)?.[Symbol.iterator];
  return method === Set.prototype.values || method === Map.prototype.entries
    ? (source as Set<unknown>).size
    : undefined;
}

/** Whether a stage may give more items than it gets. Of one that cannot be fused, such as `cycle`, nothing is known. */
export function mayGrow(plan: Plan): boolean {
  const stage = stageOf(plan);
  return !stage || stage.mayGrow === true;
}

/**
 * How many items a loop can be expected to handle, over a source of this size. It errs low, since a run that is not
 * foreseen to be long has its items counted.
 */
export function foresee(plans: readonly Plan[], size: number): number {
  let items = size;
  for (const plan of plans) items = (stageOf(plan) ?? consumerOf(plan))?.itemsAfter?.(items, plan, sizeOf) ?? items;
  return items === Infinity ? 0 : items;
}

/** Whether these stages and their consumer only pass a skip along, as `stepBy, count` does. */
export function onlySkips(stages: readonly Plan[], consumer: Plan): boolean {
  return consumerOf(consumer)?.onlySkips === true && stages.every(({ passesSkips }) => passesSkips);
}

/** The work that one item makes: how many of these stages are sure to see it, and at least 1. */
export function workPerItem(stages: readonly Plan[]): number {
  const last = stages.findIndex((plan) => !stageOf(plan)?.isOneToOne);
  return last < 0 ? Math.max(1, stages.length) : last + 1;
}

/** How many times each item counts towards a long run. Without a consumer that can end a loop, it counts once. */
export function slowdownOf(consumer: Plan | undefined): number {
  const record = consumerOf(consumer);
  if (record?.foldsByItself) return hasManyShapes() ? SLOWDOWN_OF_FOLD : SLOWDOWN_OF_LONE_FOLD;
  return record && hasManyShapes() ? SLOWDOWN_AMONG_MANY : 1;
}
