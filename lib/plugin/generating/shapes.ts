import { kindOf, signatures, type Kind } from "./records.js";

/** Everything about a source or a step, as the user wrote it, that affects a loop's code. */
export interface Shape {
  /** The operation's name in the main entry, or "" for anything that is not from the library. */
  readonly name: string;
  /** How many arguments its call has, if it is called. */
  readonly arity?: number | undefined;
  /** The stage of a `when`, the steps of a `flow`, or the source and the steps of a `pipe`. */
  readonly parts?: readonly Shape[] | undefined;
}

/** A user's own iterable or step. */
export const OWN: Shape = { name: "" };

export function isOwn({ name, parts }: Shape): boolean {
  return name === "flow" ? parts!.every(isOwn) : name === "";
}

/** The kind of a shape, if that is known. A `pipe` that ends in a stage is a source. */
export function kindOfShape({ name, parts }: Shape): Kind | undefined {
  if (name !== "flow" && name !== "pipe") return kindOf(name);
  const kind = kindOfShape(parts!.at(-1) ?? OWN);
  return name === "flow" ? kind : kind === "stage" ? "source" : undefined;
}

/** The operations in a shape, from first to last. */
export function operationsIn(shape: Shape): Shape[] {
  const inner = shape.parts?.flatMap(operationsIn) ?? [];
  return ["", "flow", "pipe"].includes(shape.name) ? inner : [shape, ...inner];
}

/** Returns why a shape cannot be fused as a `kind`, or `undefined` if it can. */
export function obstacleTo(shape: Shape, kind: Kind): string | undefined {
  const { name, parts = [] } = shape;
  if (isOwn(shape))
    return kind === "source" ? undefined : "a step of your own stands in a flow, a when or a lazy pipeline";
  if (name === "flow" && kind !== "source") return obstacleAmong(parts, kind);
  if (name === "pipe" && kind === "source")
    return obstacleTo(parts[0]!, kind) ?? obstacleAmong(parts.slice(1), "stage");
  return obstacleToCall(shape) ?? (kindOf(name) === kind ? obstacleAmong(parts, "stage") : `${name} is no ${kind}`);
}

/** Like `obstacleTo`, for a list of steps. All but the last must be stages. */
export function obstacleAmong(steps: readonly Shape[], lastKind: Kind): string | undefined {
  return steps.map((step, index) => obstacleTo(step, index < steps.length - 1 ? "stage" : lastKind)).find(Boolean);
}

function obstacleToCall({ name, arity }: Shape): string | undefined {
  if (!signatures.has(name)) return `${name} has no loop`;
  const { parameters } = signatures.get(name)!;
  if (!parameters) return arity === undefined ? undefined : `${name} is called, but is a step without a call`;
  if (arity === undefined) return `${name} is not called`;
  if (Number.isNaN(arity)) return `the arguments of ${name} are spread`;
  const least = parameters.filter(({ isOptional, isRest }) => !isOptional && !isRest).length;
  if (arity < least) return `${name} has too few arguments`;
  return arity > parameters.length && !parameters.at(-1)?.isRest ? `${name} has too many arguments` : undefined;
}
