import { LOWER_WITHOUT_CALLBACK } from "../../core/bounds.js";
import { readOnce, setShortcut, type ConsumerPlan } from "../../core/consumer.js";
import { isStage, open, Pipeline } from "../../core/pipeline.js";
import type { Planned } from "../../core/plan.js";
import { isForbidden } from "../evaluate.js";
import { consumers } from "../operations/records.js";
import { callbackIn, MAX_STAGES, stageOf } from "../plans.js";
import { limits, loopOf } from "./hotSites.js";
import { isOn } from "./switch.js";

/** Installs the hook that sees every run of a consumer. No code is generated until a pipeline is hot. */
export function startCompiling(): void {
  setShortcut(compileIfHot);
}

/** Every run passes through here, so a run that cannot benefit is ruled out before anything is allocated. */
function compileIfHot<A>(plan: ConsumerPlan<A>, source: Iterable<unknown>, argument?: A): unknown {
  let base = source;
  let callsBack = !!callbackIn(argument);
  for (; isStage(base); base = base.source) callsBack ||= !!callbackIn(base.argument);
  // A loop is faster only because it inlines callbacks.
  const size = callsBack ? sizeOf(base) : 0;
  const record = size < limits.longRun ? undefined : consumers.get(plan.name);
  const items = record ? foresee(source, record.mayStop ? 0 : size, record.onlySkips, MAX_STAGES) : NO_LOOP;
  if (items >= limits.longRun && isOn() && !isForbidden()) {
    const steps: Planned[] = [{ plan, argument }];
    for (let stage = source; isStage(stage); stage = stage.source) steps.push(stage);
    const loop = loopOf(steps.reverse(), items);
    if (loop) return loop(base, steps);
  }
  return readOnce(plan, source, argument);
}

/** The size of a source if that is known without opening it, or else 0. */
function sizeOf(source: unknown): number {
  if (Array.isArray(source) || typeof source === "string") return source.length;
  if (source instanceof Pipeline) return source.plan.isReusable ? open(source).bound(LOWER_WITHOUT_CALLBACK) : 0;
  if (ArrayBuffer.isView(source)) return (source as Uint8Array).length;
  const method = (source as Iterable<unknown>)[Symbol.iterator];
  return method === Set.prototype.values || method === Map.prototype.entries ? (source as Set<unknown>).size : 0;
}

const NO_LOOP = -1;

/**
 * How many items a loop over these stages is sure to process, or `NO_LOOP` if the stages cannot be fused.
 *
 * @param isSkipped Whether the later steps only skip items, as `count` does.
 * @param room How many more stages a loop can hold.
 */
function foresee(source: Iterable<unknown>, size: number, isSkipped: boolean | undefined, room: number): number {
  if (!isStage(source)) return isSkipped ? 0 : size;
  const record = room > 0 ? stageOf(source) : undefined;
  const items = record ? foresee(source.source, size, isSkipped && source.plan.passesSkips, room - 1) : NO_LOOP;
  return items > 0 ? (record!.itemsAfter?.(items, source.argument as never, sizeOf) ?? items) : items;
}
