import type { Plan, Planned } from "../core/plan.js";
import { startOfStages, type Use } from "./loop.js";
import type { ConsumerRecord, StageRecord } from "./operation.js";
import { consumers, stages } from "./operations/records.js";
import { membersOf, type Program } from "./program.js";

export { MAX_STAGES } from "./loop.js";

/** What the text of a loop depends on, of one step. */
export interface StepShape {
  readonly name: string;
  /** How many arguments it got. */
  readonly arity: number;
}

/** What a step does, if it is one of the main entry's that says so. A user's own step is never called to find out. */
export function planOf(step: object): Plan | undefined {
  const [name] = [...stages, ...consumers].find(([, { bare }]) => bare === step) ?? [];
  const { plan } = step as Planned;
  return name ? { name } : typeof plan?.name === "string" && !plan.isAsync ? plan : undefined;
}

export function stageOf(plan: Plan | undefined): StageRecord | undefined {
  return plan && stages.get(plan.name);
}

export function consumerOf(plan: Plan | undefined): ConsumerRecord | undefined {
  return plan && consumers.get(plan.name);
}

export function isStateless(plan: Plan | undefined): boolean {
  return !!stageOf(plan)?.isStateless;
}

export function endsLoop(plan: Plan | undefined): boolean {
  return !!consumerOf(plan);
}

/** Where the longest run of stages that one loop can hold starts, if it is to end before the index `end`. */
export function startOfLoop(plans: readonly (Plan | undefined)[], end: number): number {
  return startOfStages(end, (index) => stageOf(plans[index]));
}

export function arityOf({ callback, count, init, others }: Plan): number {
  return (callback ? 1 : 0) + (count === undefined ? 0 : 1) + (init ? 1 : 0) + (others?.length ?? 0);
}

export function shapeOf(plan: Plan): StepShape {
  return { name: plan.name, arity: arityOf(plan) };
}

/** The steps with these shapes, whose arguments a run finds in the variable `plans`. */
export function usesOf<Record extends StageRecord | ConsumerRecord>(
  program: Program,
  records: ReadonlyMap<string, Record>,
  shapes: readonly StepShape[],
  first = 0,
): Use<Record>[] {
  return shapes.map(({ name, arity }, index) => {
    const record = records.get(name)!;
    const { parameters = [] } = record;
    const member = membersOf<Plan>(`plans[${first + index}]`);
    const operands = Array.from({ length: arity }, (_, at) => {
      const { field, isRest } = parameters[at] ?? parameters.at(-1)!;
      const value = member(field!);
      if (isRest) return program.variable(`${value}[${at - parameters.length + 1}]`);
      return program.variable(field === "init" ? membersOf<NonNullable<Plan["init"]>>(value)("value") : value);
    });
    return { name, record, operands };
  });
}
