import { describeSteps, isAnyPipeline } from "../../core/describing.js";
import { openCollection, Pipeline } from "../../core/pipeline.js";
import type { Plan, Planned, WayOfReading } from "../../core/plan.js";
import { preview } from "../../core/preview.js";
import { SKIPS } from "../../core/traits.js";
import type { Tally } from "./tally.js";

/** A step, and the meter before it if it has one. */
export interface Observed {
  readonly name: string;
  readonly tally: Tally | undefined;
  readonly plan: Plan | undefined;
  /** Whether the step is the user's own function, and not one of the library's operations. */
  readonly isOwn: boolean;
  readonly isGenerator: boolean;
}

const ADD_ADVANCE = "give its iterator Symbol.advanceBy";

const OVERRIDDEN = "an array whose iterator is overridden: wrap it in fromArrayLike";

const REASONS: Partial<Record<WayOfReading, string>> = {
  holds: "which holds the items: skip before it",
  reverses: "which holds the items of an input without a back end: add NEXT_BACK and ADVANCE_BACK_BY to the source",
  ahead: "which reads ahead: skip before it",
  catches: "since an advance that fails does not say how far it came: skip before it",
};

/** Says in one sentence where the most skips turned into pulls, and what to do. */
export function diagnose(source: unknown, steps: readonly Observed[]): string {
  let worst: Loss | undefined;
  for (const [index, { tally }] of steps.entries()) {
    for (const find of [stoppedBefore, tailReadWhole, searchedInOrder]) {
      const found = tally && find(source, steps, index, tally);
      if (found && found.lost >= (worst?.lost ?? 0)) worst = found;
    }
  }
  return worst?.sentence ?? withoutFinding(source, steps);
}

function withoutFinding(source: unknown, steps: readonly Observed[]): string {
  if (steps.some(({ tally }) => !tally)) return "No skip was seen to turn into pulls, but a step with – has no meter.";
  if (steps[0]?.tally?.counts.skipped) {
    return (source as Partial<Planned>).plan?.reading === "pages"
      ? "The skips reached the source, which must still fetch each page: use fromSlices or fromPages if the API allows."
      : "The skips reached the source.";
  }
  if (steps.some(({ tally }) => tally?.counts.skipped)) return "No skip turned into pulls.";
  const hint = steps.some(({ isOwn }) => isOwn) ? "; to see inside a step that is made of others, give those" : "";
  return `No step asked its input for a skip${hint}.`;
}

interface Loss {
  /** How many items were produced that nobody wanted. */
  readonly lost: number;
  readonly sentence: string;
}

/** Finds skips of this step that turned into pulls at the step before it, or at the source. */
function stoppedBefore(source: unknown, steps: readonly Observed[], index: number, tally: Tally): Loss | undefined {
  const { pulled, skipped } = tally.counts;
  const before = steps[index - 1]?.tally?.counts;
  // A stage that buffers does its pulling at the first step, which need not be an advance.
  const hasStopped =
    index === 0
      ? cannotSkip(source)
      : before?.skipped === 0 && before.pulled > pulled && !skipsWithin(steps[index - 1]?.plan);
  if (skipped === 0 || !(tally.inputPulled || hasStopped)) return undefined;
  return { lost: skipped, sentence: `Skips turned into pulls at ${culprit(source, steps, index - 1)}.` };
}

/**
 * Whether a stage may read all of its input and still skip its own items without making them, as `combinations` does.
 */
function skipsWithin(plan: Plan | undefined): boolean {
  return plan?.reading ? plan.reading === "scans" : !!(plan?.passesSkips ?? plan?.readsParts);
}

/**
 * Finds a `last` or `takeLast` that pulled every item. They do not try a skip that cannot travel, so none is counted.
 */
function tailReadWhole(source: unknown, steps: readonly Observed[], index: number, tally: Tally): Loss | undefined {
  const { tail, counts, readToEnd, inputCannotSkip } = tally;
  // A stage such as `mapPure` forwards the request for the tail, so report only at the step where the request ends.
  if (!tail || steps[index - 1]?.tally?.tail || !readToEnd || counts.pulled <= tail.count) return undefined;
  const isBlocked = index > 0 || isOverriddenArray(source) ? inputCannotSkip : cannotSkip(source);
  const sentence = isBlocked
    ? `${tail.name} had to pull every item, because no skip gets past ${culprit(source, steps, index - 1)}.`
    : `${tail.name} had to pull every item, because its input has no exact size, and no back end that it may use: ` +
      "give the source SIZE_HINT or NEXT_BACK, or take the tail sooner.";
  return { lost: counts.pulled - tail.count, sentence };
}

/** Finds a `partitionPoint` that pulled item by item. It skips only when it can bisect, so no lost skip is counted. */
function searchedInOrder(
  source: unknown,
  steps: readonly Observed[],
  index: number,
  { counts }: Tally,
): Loss | undefined {
  if (steps[index]?.plan?.reading !== "bisects" || counts.skipped > 0 || counts.pulled <= 1) return undefined;
  const reason = isOverriddenArray(source)
    ? `the source is ${OVERRIDDEN}`
    : "it bisects only an array or a reusable source of exact size, through stages that pass skips on, " +
      "as mapPure does and map does not";
  return { lost: counts.pulled - 1, sentence: `${counts.name} had to pull item after item: ${reason}.` };
}

/** Whether the source is an array with an overridden iterator, such as one from Vue's `reactive`. */
function isOverriddenArray(source: unknown): boolean {
  return Array.isArray(source) && !openCollection(source);
}

/** Whether the source cannot skip. The async entry reads these sources through a cursor that hides their pulls. */
function cannotSkip(source: unknown): boolean {
  if (source instanceof Pipeline) return !preview(source).has(SKIPS);
  return source instanceof Set || source instanceof Map;
}

/** Names a step, or for -1 the source, with the reason and the remedy. */
function culprit(source: unknown, steps: readonly Observed[], index: number): string {
  const step = steps[index];
  if (!step) return `the source, ${aboutSource(source)}`;
  const { name, tally, isGenerator } = step;
  const place = steps.some((other) => other !== step && other.name === name) ? `${name} (step ${index + 1})` : name;
  if (isGenerator) return `${place}, a generator, which has only next: build it from stages, or ${ADD_ADVANCE}`;
  if (!tally) return `${place}, whose result cannot skip: explain its steps one by one, or ${ADD_ADVANCE}`;
  return `${place}, ${reasonOf(step.plan, tally, steps[index + 1]?.tally)}`;
}

/** Explains why a stage turns skips into pulls, from its plan and the meters before and after it. */
function reasonOf(plan: Plan | undefined, { counts }: Tally, output: Tally | undefined): string {
  const declared = plan?.reading && REASONS[plan.reading];
  if (declared) return declared;
  if (plan?.name === "map")
    return "whose callback must see every item: use mapPure if that has no side effects, or skip before it";
  const hasDropped = !!output && output.counts.pulled + output.counts.skipped < counts.pulled;
  return plan?.name === "filter" || (plan && !plan.passesSkips && hasDropped)
    ? "where only the item tells whether it counts: skip before it, or put the costly work in a mapPure after it"
    : "which must see every item: skip before it";
}

function aboutSource(source: unknown): string {
  const kind = {}.toString.call(source).slice(8, -1);
  if (kind === "Set" || kind === "Map") return `a ${kind}, which has no index: keep the items in an array`;
  if (isOverriddenArray(source)) return OVERRIDDEN;
  if (kind === "Array Iterator") return "an iterator that hides its array: pass the array, or iter(array)";
  if (isAnyPipeline(source) && (source as Pipeline<unknown>).source !== undefined)
    return `${describeSteps(source as Pipeline<unknown>)}: give explain its stages as steps, to see which one`;
  return `which has only next: use fromIndex, fromState or fromSlices, or ${ADD_ADVANCE}`;
}
