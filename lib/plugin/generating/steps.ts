import { startOfStages } from "../../compile/loop.js";
import type { ConsumerRecord, Parameter, StageRecord } from "../../compile/operation.js";
import { conditional } from "./conditional.js";
import { orderingConsumers, sortingStages } from "./orderingSteps.js";
import { otherConsumers } from "./otherConsumers.js";
import type { SiteHelper } from "./protocolReading.js";
import * as records from "../../compile/operations/records.js";

/** A step as it stands in the source code. */
export interface StepDescription {
  /** The name under which the main entry exports its operation. */
  readonly name: string;
  /** How many arguments its call has, if it is called. */
  readonly arity?: number | undefined;
  /** For `when`: its second argument, if that is one of the library's steps. */
  readonly inner?: StepDescription | undefined;
}

interface SourceRecord {
  readonly parameters: readonly Parameter[];
  /** The helper that takes its arguments, and gives a `Counting`. */
  readonly counting: SiteHelper;
}

const [NEEDED, OPTIONAL]: [Parameter, Parameter] = [{}, { isOptional: true }];

export const sources: ReadonlyMap<string, SourceRecord> = new Map([
  ["range", { parameters: [NEEDED, OPTIONAL, OPTIONAL], counting: "countRange" }],
  ["rangeFrom", { parameters: [NEEDED, OPTIONAL], counting: "countFrom" }],
  ["rangeInclusive", { parameters: [NEEDED, NEEDED, OPTIONAL], counting: "countInclusive" }],
]);

// Those that `compile` lacks gain no time from a loop. They are here so that a bundle can do without the engine.
const stages = new Map<string, StageRecord<SiteHelper>>([...records.stages, ...Object.entries(sortingStages)]);
export const consumers: ReadonlyMap<string, ConsumerRecord<SiteHelper>> = new Map([
  ...records.consumers,
  ...Object.entries({ ...orderingConsumers, ...otherConsumers }),
]);

/** The one stage whose record depends on an argument. */
const WHEN = {
  parameters: [
    { check: (program, _name, condition) => `${program.call("checkCondition", condition)};` },
    NEEDED,
  ] satisfies Parameter<SiteHelper>[],
};

/** What a step is called with, if a loop can hold it. */
export function signatureOf(name: string): Pick<StageRecord<SiteHelper>, "parameters"> | undefined {
  return signatures.get(name);
}

const signatures = new Map<string, Pick<StageRecord<SiteHelper>, "parameters">>([
  ...sources,
  ...stages,
  ["when", WHEN],
  ...consumers,
]);

/** The record of a stage that has no obstacle. */
export function stageOf({ name, inner }: StepDescription): StageRecord<SiteHelper> {
  return inner ? conditional(inner.name, stageOf(inner)) : stages.get(name)!;
}

/** All the operations that a loop can hold. */
export function fusedNames(): string[] {
  return [...signatures.keys()];
}

/** What an operation is, if a loop can hold it. */
export function kindOf(name: string): "source" | "stage" | "consumer" | undefined {
  if (!signatures.has(name)) return undefined;
  return sources.has(name) ? "source" : consumers.has(name) ? "consumer" : "stage";
}

/** Whether it is a step without a call, as `collect` is, that a loop can hold. */
export function isBare(name: string): boolean {
  return signatures.has(name) && !signatures.get(name)!.parameters;
}

/** Why no loop can hold a step, if none can. */
export function obstacleTo({ name, arity, inner }: StepDescription): string | undefined {
  const signature = signatures.get(name);
  if (!signature) return `${name} has no loop`;
  const { parameters } = signature;
  if (!parameters) return arity === undefined ? undefined : `${name} is called, but is a step without a call`;
  if (arity === undefined) return `${name} is not called`;
  const least = parameters.filter(({ isOptional, isRest }) => !isOptional && !isRest).length;
  if (arity < least) return `${name} has too few arguments`;
  if (arity > parameters.length && !parameters.at(-1)?.isRest) return `${name} has too many arguments`;
  if (signature !== WHEN) return undefined;
  if (!inner) return `the stage of ${name} is not known`;
  return obstacleTo(inner) ?? (kindOf(inner.name) === "stage" ? undefined : `${inner.name} is no stage`);
}

/**
 * Where the longest run of steps that one loop can hold starts, if it is to end with the last, and why the step before
 * that is left out.
 */
export function startOfSite(steps: readonly StepDescription[]): { start: number; reason: string | undefined } {
  const misfit = (step: StepDescription, kind: string): string | undefined =>
    obstacleTo(step) ?? (kindOf(step.name) === kind ? undefined : `${step.name} is no ${kind}`);
  const last = steps.length - 1;
  const reason = misfit(steps[last]!, "consumer");
  if (reason) return { start: steps.length, reason };
  const start = startOfStages(last, (index) => (misfit(steps[index]!, "stage") ? undefined : stageOf(steps[index]!)));
  if (start === 0 || (start === 1 && !misfit(steps[0]!, "source"))) return { start: 0, reason: undefined };
  return { start, reason: misfit(steps[start - 1]!, "stage") ?? "one loop would be too large" };
}
