import type { Planned } from "../../core/plan.js";
import { fuseLoop, type Loop } from "../fuseLoop.js";
import { arityOf, callbackIn, shapeOf, startOfLoop, type StepShape } from "../plans.js";

/** When a pipeline is worth compiling. These are no constants, so that the tests can have every one compiled at once. */
export const limits = {
  /** A run of fewer items may not make up for looking up its loop. */
  longRun: 128,
  /** With this many items behind it, a pipeline that never runs again has still lost little of its time. */
  hotSite: 2_000_000,
};

const MAX_SITES = 1024;
/** Of a longer text only a sample is read, so that a large callback is no slower to look up. */
const MAX_SAMPLED = 256;

interface Site {
  items: number;
  /** What its loop was generated for. */
  shapes: readonly StepShape[] | undefined;
  loop: Loop | undefined;
}

const sites = /* @__PURE__ */ new Map<number, Site>();

/** Counts the items of a run for its site, and gives the site's loop if that makes it hot. */
export function loopOf(steps: readonly Planned[], items: number): Loop | undefined {
  const key = keyOf(steps);
  let site = sites.get(key);
  if (site?.shapes && fits(site.shapes, steps)) return site.loop;
  if (!site || site.shapes) {
    // The oldest goes. If it is still in use, it earns its place again.
    if (sites.size >= MAX_SITES) sites.delete(sites.keys().next().value as number);
    sites.set(key, (site = { items: 0, shapes: undefined, loop: undefined }));
  }
  if ((site.items += items) < limits.hotSite) return undefined;
  site.shapes = steps.map(shapeOf);
  return (site.loop = startOfLoop(steps, steps.length - 1) === 0 ? fuseLoop(steps) : undefined);
}

/**
 * Tells one place in a program from another, by the steps' names and their callbacks' source text, so that closures
 * made afresh at each call count as the same. It only picks call sites: a collision can cost time, and nothing else.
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
