import type { Plan } from "../../core/plan.js";
import { arityOf } from "../plans.js";
import { limits, SURE_WORK } from "./limits.js";

const MAX_WARMING = 4096;
const MAX_COMPILED = 512;
/** Of a longer text only a sample is read, so that a large callback is no slower to look up. */
const MAX_SAMPLED = 256;

interface Compiled<Code> {
  readonly code: Code;
  /** What the code was generated for: each step's name, and how many arguments it got. */
  readonly names: readonly string[];
  readonly arities: readonly number[];
}

/**
 * Tells one place in a program from another, by the steps' names and their callbacks' source text, so that closures
 * made afresh at each call count as the same. It only picks call sites: a collision can cost time, and nothing else.
 */
function siteOf(plans: readonly Plan[]): number {
  let hash = 0;
  for (const plan of plans) {
    hash = mix(hash + arityOf(plan), plan.name);
    if (plan.callback) hash = mix(hash, Function.prototype.toString.call(plan.callback));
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

/** A bounded memory of how much work each site has done, and of the code for those that are hot. */
export class HotSites<Code> {
  private readonly handled = new Map<number, number>();
  private readonly compiled = new Map<number, Compiled<Code>>();

  /** @param generate Gives `undefined` where generating code is forbidden. */
  constructor(private readonly generate: (plans: readonly Plan[]) => Code | undefined) {}

  /**
   * Counts work for a site, and returns its code if it is hot.
   *
   * @param ahead How much of the work is sure to come, in the run that is about to start.
   */
  visit(plans: readonly Plan[], work = 0, ahead = 0): Code | undefined {
    const site = siteOf(plans);
    const found = this.compiled.get(site);
    if (found && fits(found, plans)) return found.code;
    const total = (this.handled.get(site) ?? 0) + work;
    if (total + ahead * (SURE_WORK - 1) >= limits.hotSite) return this.compile(site, plans);
    if (this.handled.size >= MAX_WARMING) this.handled.clear();
    if (work > 0) this.handled.set(site, total);
    return undefined;
  }

  private compile(site: number, plans: readonly Plan[]): Code | undefined {
    const { handled, compiled } = this;
    const code = this.generate(plans);
    handled.delete(site);
    if (!code) return undefined;
    // The oldest goes. If it is still in use, it earns its place again.
    if (compiled.size >= MAX_COMPILED) compiled.delete(compiled.keys().next().value as number);
    compiled.set(site, { code, names: plans.map(({ name }) => name), arities: plans.map(arityOf) });
    return code;
  }
}

function fits({ names, arities }: Compiled<unknown>, plans: readonly Plan[]): boolean {
  return (
    names.length === plans.length && plans.every((plan, at) => plan.name === names[at] && arityOf(plan) === arities[at])
  );
}
