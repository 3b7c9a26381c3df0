import { labelOf, type Planned } from "../core/plan.js";
import { startOfStages, type Use } from "./loop.js";
import type { ConsumerRecord, StageRecord } from "./operation.js";
import { consumers, stages } from "./operations/records.js";
import { membersOf, type Program } from "./program.js";

export { MAX_STAGES } from "./loop.js";

/** Everything about one step that affects a loop's code. */
export interface StepShape {
  readonly name: string;
  /** The number of arguments, for an operation that takes several. */
  readonly arity: number;
}

/** Returns the plan and argument of a sync library step. It never calls the step, which may be a user's function. */
export function asPlanned(step: object): Planned | undefined {
  const known = labelOf(step);
  return known?.plan.isAsync ? undefined : known;
}

export function stageOf(step: Planned | undefined): StageRecord | undefined {
  return step && stages.get(step.plan.name);
}

export function consumerOf(step: Planned | undefined): ConsumerRecord | undefined {
  return step && consumers.get(step.plan.name);
}

/** The start index of the longest run of stages that fits in one loop and ends just before the index `end`. */
export function startOfLoop(steps: readonly (Planned | undefined)[], end: number): number {
  return startOfStages(end, (index) => stageOf(steps[index]));
}

/** The callback in a step's argument, if any. An initial value that is a function may be mistaken for the callback. */
export function callbackIn(argument: unknown): unknown {
  // A fusable step has its callback first or second, as in `reduce(f, init)` and `fold(init, f)`.
  const found: unknown = Array.isArray(argument) ? argument[typeof argument[0] === "function" ? 0 : 1] : argument;
  return typeof found === "function" && found;
}

export function arityOf({ argument }: Planned): number {
  return Array.isArray(argument) ? argument.length : 1;
}

export function shapeOf(step: Planned): StepShape {
  return { name: step.plan.name, arity: arityOf(step) };
}

/** Returns a `Use` for each shape. At run time, its arguments are read from the variable `steps`. */
export function usesOf<Record extends StageRecord | ConsumerRecord>(
  program: Program,
  records: ReadonlyMap<string, Record>,
  shapes: readonly StepShape[],
  first = 0,
): Use<Record>[] {
  return shapes.map(({ name, arity }, index) => {
    const record = records.get(name)!;
    const argument = membersOf<Planned>(`steps[${first + index}]`)("argument");
    const { parameters = [] } = record;
    const isList = parameters.length > 1 || parameters[0]?.isRest;
    const values = isList
      ? Array.from({ length: arity }, (_, at) => `${argument}[${at}]`)
      : parameters.map(() => argument);
    return { name, record, operands: values.map((value) => program.variable(value)) };
  });
}
