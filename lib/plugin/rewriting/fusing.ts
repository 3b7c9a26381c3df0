// Decides which steps of a pipeline become loops. No choice here may change the order in which anything is evaluated.
import type { Node } from "oxc-parser";
import { kindOf, obstacleTo, startOfSite, type StepDescription } from "../generating/steps.js";
import { readApplication, readSource, type Application, type WrittenStep } from "./calls.js";
import type { Imports } from "./imports.js";

/** The steps from `start` up to `end`, of which the last is a consumer. */
export interface StepRange {
  readonly start: number;
  readonly end: number;
}

/** Nested calls, read as one list of steps, and the loops in it. */
export interface Fusion {
  /** From the innermost call to the outermost. */
  readonly applications: readonly Application[];
  readonly source: Node;
  /** The source as a step, where the first loop counts through it. */
  readonly counted: WrittenStep | undefined;
  readonly steps: readonly WrittenStep[];
  readonly runs: readonly StepRange[];
}

/** A call and those that make its source, innermost first. It stops at a consumer, whose pipeline is its own. */
export function nestedIn(outermost: Application, imports: Imports): Application[] {
  const inner = outermost.source && readApplication(outermost.source, imports);
  return inner?.source && !isConsumer(inner.steps.at(-1)) ? [...nestedIn(inner, imports), outermost] : [outermost];
}

/** Takes in as many of the nested calls as is safe. */
export function fuse(nested: readonly Application[], imports: Imports): Fusion | undefined {
  for (const [depth, { source, isPipe }] of nested.entries()) {
    const applications = nested.slice(depth);
    const steps = stepsOf(applications);
    const runs = runsIn(steps, nested[depth - 1]?.steps.at(-1));
    // `pipe` applies a step only after all of its arguments. In `nth(n())(pipe(xs, own))` that would swap `own` and `n`.
    const outer = stepsOf(applications.slice(1));
    const canJoin = isPipe && outer.every((step) => !step.call && runWith(runs, steps.indexOf(step)));
    if (!source || runs.length === 0 || !(isOneLoop(steps, runs) || canJoin)) continue;
    const counted = runs[0]!.start === 0 ? readSource(source, imports) : undefined;
    const canCount = counted && startOfSite(describe([counted, ...steps.slice(0, runs[0]!.end)])).start === 0;
    return { applications, source, counted: canCount ? counted : undefined, steps, runs };
  }
  return undefined;
}

export function isOneLoop(steps: readonly WrittenStep[], [first]: readonly StepRange[]): boolean {
  return first?.start === 0 && first.end === steps.length;
}

export function runWith(runs: readonly StepRange[], index: number): StepRange | undefined {
  return runs.find(({ start, end }) => start <= index && index < end);
}

export function stepsOf(applications: readonly Application[]): WrittenStep[] {
  return applications.flatMap(({ steps }) => steps);
}

/** For steps that are all the library's. */
export function describe(steps: readonly WrittenStep[]): StepDescription[] {
  return steps.map(({ description }) => description!);
}

/** @param before The step that makes the source, if there is one. */
function runsIn(steps: readonly WrittenStep[], before: WrittenStep | undefined): StepRange[] {
  const runs: StepRange[] = [];
  for (let end = steps.length; end > 0; end--) {
    if (!isConsumer(steps[end - 1])) continue;
    const { start } = longestLoop(steps.slice(0, end));
    const previous = steps[start - 1] ?? before;
    // The library reads its own stage faster than a loop can, and is in the bundle for that stage anyway.
    if (start === end - 1 && previous?.description && !isConsumer(previous)) continue;
    runs.unshift({ start, end });
    end = start + 1;
  }
  return runs;
}

/** Where the longest loop that ends with these steps starts, and what the loops say against the step before it. */
export function longestLoop(steps: readonly WrittenStep[]): { start: number; reason: string | undefined } {
  const known = steps.map(({ description }) => description).lastIndexOf(undefined) + 1;
  const { start, reason } = startOfSite(describe(steps.slice(known)));
  return { start: known + start, reason };
}

export function isConsumer(step: WrittenStep | undefined): boolean {
  const description = step?.description;
  return description !== undefined && kindOf(description.name) === "consumer" && !obstacleTo(description);
}
