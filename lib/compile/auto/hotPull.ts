import type { Cursor } from "../../core/cursor.js";
import { fromCursor, open, StagePipeline } from "../../core/pipeline.js";
import { fusePull } from "../fusePull.js";
import { isStateless, MAX_STAGES } from "../plans.js";
import { ReplacedPull } from "../replacedPull.js";
import { hasManyShapes, type Turn } from "./budget.js";
import { workPerItem } from "./forecast.js";
import { HotSites } from "./hotSites.js";
import { limits } from "./limits.js";
import { PullCounter } from "./pullCounter.js";
import { isOn } from "./switch.js";

export type Applied = StagePipeline<unknown, unknown>;

const sites = /* @__PURE__ */ new HotSites(fusePull);

/**
 * The same items, where each stretch of stages without state gets a generated `pull` once it is hot. In a small program
 * none does: `for (const x of pipe(items, map(f)))` is inlined whole there, and would get three times slower.
 */
export function withHotPulls<T>(source: Iterable<T>, turn: Turn): Iterable<T> {
  return source instanceof StagePipeline && hasManyShapes()
    ? fromCursor({ name: "autoCompile" }, () => openHot<T>(source, turn, 0))
    : source;
}

/** Only the last stages are looked at, so that a very long pipeline needs no more stack than it otherwise would. */
function openHot<T>(source: Iterable<T>, turn: Turn, depth: number): Cursor<T> {
  if (!(source instanceof StagePipeline) || depth >= MAX_STAGES) return open(source);
  const stretch: Applied[] = [];
  let input: Iterable<unknown> = source;
  while (input instanceof StagePipeline && isStateless(input.plan) && stretch.length < MAX_STAGES) {
    stretch.push(input);
    input = input.source;
  }
  if (stretch.length === 0) return source.makeCursor((each) => openHot(each, turn, depth + 1)) as Cursor<T>;
  return openStretch(openHot(input, turn, depth + stretch.length), stretch.reverse(), turn) as Cursor<T>;
}

/** Opens the plain cursors, behind one that gets a generated `pull`: at once if the site is hot, or when it gets so. */
function openStretch(input: Cursor<unknown>, stretch: readonly Applied[], turn: Turn): Cursor<unknown> {
  const { budget, mayLookUp, sampled, size = Infinity } = turn;
  const plans = stretch.map(({ plan }) => plan);
  const perItem = workPerItem(plans);
  plans.unshift(budget.earner());

  const makePull = mayLookUp && sites.visit(plans);
  // A single run may make it hot, as a `for…of` over a whole file does.
  if (!makePull && !sampled && size * perItem < limits.hotSite) return stretch.reduce(openOn, input);
  const cursor = new ReplacedPull(stretch.reduce(openOn, makePull ? input : new PullCounter(input, report)));
  if (makePull) cursor.pull = makePull(input, plans);
  return cursor;

  function report(pulled: number): void {
    const makePull = isOn() && sites.visit(plans, pulled * perItem * (sampled || 1));
    budget.keepSampling();
    if (!makePull) return;
    budget.earn(pulled);
    cursor.pull = makePull(input, plans);
  }
}

function openOn(input: Cursor<unknown>, stage: Applied): Cursor<unknown> {
  return stage.makeCursor(() => input as Cursor<never>);
}
