import type { Planned } from "../../core/plan.js";
import { fuseLoop, type Loop } from "../fuseLoop.js";
import { arityOf, callbackIn, shapeOf, startOfLoop, type StepShape } from "../plans.js";

/** The thresholds for compiling a pipeline. They are mutable, so that the tests can compile every pipeline at once. */
export const limits = {
  /** In a shorter run, looking up the loop may cost more time than the loop saves. */
  longRun: 128,
  /** After this many items, compiling adds little to the total time, even if the pipeline never runs again. */
  hotSite: 2_000_000,
};

const MAX_SITES = 1024;
/** A longer text is only sampled for the hash, so that a large callback is no slower to look up. */
const MAX_SAMPLED = 256;

interface Site {
  items: number;
  /** The steps for which `loop` was generated. */
  shapes: readonly StepShape[] | undefined;
  loop: Loop | undefined;
}

const sites = /* @__PURE__ */ new Map<number, Site>();

/** Adds a run's items to the count of its site, and returns the site's loop if the site is hot. */
export function loopOf(steps: readonly Planned[], items: number): Loop | undefined {
  const key = keyOf(steps);
  let site = sites.get(key);
  if (site?.shapes && fits(site.shapes, steps)) return site.loop;
  if (!site || site.shapes) {
    // Evicts the oldest site. If that is still in use, it becomes hot again.
    if (sites.size >= MAX_SITES) sites.delete(sites.keys().next().value as number);
    sites.set(key, (site = { items: 0, shapes: undefined, loop: undefined }));
  }
  if ((site.items += items) < limits.hotSite) return undefined;
  site.shapes = steps.map(shapeOf);
  return (site.loop = startOfLoop(steps, steps.length - 1) === 0 ? fuseLoop(steps) : undefined);
}

/**
 * Identifies a place in a program by its steps' names and their callbacks' source text, so that new closures on each
 * call get the same key. The key only decides which pipelines share a loop: a collision costs time, and changes no
 * result.
 */
function keyOf(steps: readonly Planned[]): number {
  let hash = 0;
  for (const step of steps) {
    const callback = callbackIn(step.argument);
    hash = mix(hash + arityOf(step), step.plan.name);
    if (callback) hash = mix(hash, Function.prototype.toString.call(callback));
  }
  // Small enough that engines keep it unboxed.
  return hash >> 1;
}

function mix(start: number, text: string): number {
  const stride = Math.floor(text.length / MAX_SAMPLED) + 1;
  let hash = start ^ text.length;
  for (let at = 0; at < text.length; at += stride) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

function fits(shapes: readonly StepShape[], steps: readonly Planned[]): boolean {
  return (
    shapes.length === steps.length &&
    steps.every((step, at) => step.plan.name === shapes[at]!.name && arityOf(step) === shapes[at]!.arity)
  );
}
