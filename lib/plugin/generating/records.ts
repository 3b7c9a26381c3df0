// Every operation that a loop of the plugin can hold.
import type { Parameter, StageRecord } from "../../compile/operation.js";
import * as shared from "../../compile/operations/records.js";
import { backConsumers, rev } from "./backSteps.js";
import type { Input, SiteHelper, SiteRecord } from "./ends.js";
import { orderingConsumers, sortingStages } from "./orderingSteps.js";
import { otherConsumers } from "./otherConsumers.js";
import { partStages } from "./partStages.js";
import { sideStages } from "./sideStages.js";
import { skipLast } from "./skipLast.js";
import { endsOf } from "./stageEnds.js";
import { last, takeLast } from "./tailSteps.js";

/** An operation's parameters. `parameters` is missing for a step that is used without a call. */
export type Signature = Pick<SiteRecord<unknown>, "parameters" | "doubles">;

interface SourceRecord extends Signature {
  /** The helper that takes the source's arguments, and returns a `Counting`. */
  readonly counting: SiteHelper;
}

const [NEEDED, OPTIONAL]: [Parameter, Parameter] = [{}, { isOptional: true }];

export const sources: ReadonlyMap<string, SourceRecord> = new Map([
  ["range", { parameters: [NEEDED, OPTIONAL, OPTIONAL], counting: "countRange" }],
  ["rangeFrom", { parameters: [NEEDED, OPTIONAL], counting: "countFrom" }],
  ["rangeInclusive", { parameters: [NEEDED, NEEDED, OPTIONAL], counting: "countInclusive" }],
]);

// The stages that `compile` lacks are barely faster in a loop. They are here so that a bundle can omit the engine.
export const stages: ReadonlyMap<string, SiteRecord<Input>> = new Map([
  ...[...shared.stages].map(([name, record]) => [name, withEnds(name, record)] as const),
  ...Object.entries({ ...sortingStages, ...partStages, ...sideStages, rev, skipLast, takeLast }),
]);

export const consumers: ReadonlyMap<string, SiteRecord<string>> = new Map<string, SiteRecord<string>>([
  ...shared.consumers,
  ...Object.entries({ ...orderingConsumers, ...otherConsumers, ...backConsumers, last }),
]);

function withEnds(name: string, record: StageRecord): SiteRecord<Input> {
  return {
    ...record,
    fuse(place, ...operands) {
      const emitter = record.fuse(place, ...operands);
      return { source: emitter, ends: endsOf(name, { ...place, emitter, operands }) };
    },
  };
}

/** The one stage whose record depends on an argument. */
const WHEN: Signature = {
  parameters: [{ check: (program, _name, condition) => `${program.call("checkCondition", condition)};` }, NEEDED],
  doubles: true,
};

export const signatures: ReadonlyMap<string, Signature> = new Map<string, Signature>([
  ...sources,
  ...stages,
  ["when", WHEN],
  ...consumers,
]);

/** All the operations that a loop can hold. */
export function fusedNames(): string[] {
  return [...signatures.keys()];
}

export type Kind = "source" | "stage" | "consumer";

/** The kind of an operation, or `undefined` if it cannot be fused. */
export function kindOf(name: string): Kind | undefined {
  if (!signatures.has(name)) return undefined;
  return sources.has(name) ? "source" : consumers.has(name) ? "consumer" : "stage";
}

/** Whether `name` is a fusable step that is used without a call, such as `collect`. */
export function isBare(name: string): boolean {
  return signatures.has(name) && !signatures.get(name)!.parameters;
}
