// A loop receives the steps' checked arguments instead of the steps. Each library call is replaced by a checker, which
// throws the same errors as the operation. It returns a single argument as it is, and several in an array.
import { labelOf } from "../../core/plan.js";
import type { SiteProgram } from "./protocolReading.js";
import { signatures, sources } from "./records.js";
import type { Shape } from "./shapes.js";
// eslint-disable-next-line no-restricted-imports -- A bare step is looked up by the name under which it is exported.
import * as mainEntry from "../../index.js";

/** A shape with a variable for each of its arguments. */
export interface Bound extends Shape {
  /** The pattern that destructures the checker's result into the variables. */
  readonly pattern: string;
  /** The variables for its own arguments. A user's iterable has one, which holds the iterable. */
  readonly operands: readonly string[];
  readonly parts: readonly Bound[];
  /** For a range: the variable for its `Counting`. */
  readonly counting?: string;
}

export function bind(program: SiteProgram, shape: Shape): Bound {
  const { name, arity = name === "" ? 1 : 0 } = shape;
  const parts = shape.parts?.map((part) => bind(program, part)) ?? [];
  const operands = Array.from({ length: name === "pipe" ? 0 : arity - parts.length }, () => program.name());
  const counting = sources.has(name) ? program.name() : undefined;
  const patterns = [...(counting ? [counting] : []), ...operands, ...parts.map(({ pattern }) => pattern)];
  const pattern = isListed(name) ? elements(patterns) : (operands[0] ?? program.name());
  return { ...shape, pattern, operands, parts, counting };
}

function isListed(name: string): boolean {
  if (name === "flow" || name === "pipe") return true;
  const [first, second] = signatures.get(name)?.parameters ?? [];
  return !!(second ?? first?.isRest);
}

/** An object pattern for the first elements of an array. `[a, b]` would run the iterator, which slows short runs. */
export function elements(patterns: readonly string[]): string {
  return `{ ${patterns.map((pattern, index) => `${index}: ${pattern}`).join(", ")} }`;
}

/** The parameters and the body of an operation's checker. */
export function checkerOf(program: SiteProgram, name: string): string {
  if (name === "flow") return "(...steps) { return steps; }";
  const { parameters = [] } = signatures.get(name)!;
  const values = parameters.map(({ isRest }, at) => `${isRest ? "..." : ""}argument${at}`).join(", ");
  const counting = sources.get(name)?.counting;
  if (counting) return `(${values}) { return [${program.call(counting, values)}, ${values}]; }`;
  const checks = parameters.map(({ check }, at) => check?.(program, `"${name}"`, `argument${at}`) ?? "");
  return `(${values}) { ${checks.join("\n")} return ${parameters.length === 1 ? "argument0" : `[${values}]`}; }`;
}

/** A statement that checks a user's source as applying the first step would. A library source needs no check. */
export function checkOfSource(program: SiteProgram, source: Bound, first: Bound | undefined): string {
  if (source.name !== "" || !first) return "";
  return `if (!Array.isArray(${source.pattern})) { ${checkBy(program, first, source.pattern)} }`;
}

function checkBy(program: SiteProgram, step: Bound, source: string): string {
  if (step.name === "flow") return checkBy(program, step.parts[0]!, source);
  const name = `"${step.name}"`;
  const check = `${program.call("checkSource", name, source)};`;
  if (step.name === "when")
    return `if (${step.operands[0]!}) { ${checkBy(program, step.parts[0]!, source)} } else ${check}`;
  if (step.arity !== undefined) return check;
  const { forCallback } = labelOf(Reflect.get(mainEntry, step.name))!.plan;
  return `
    ${forCallback ? `${program.call("refuseCallback", name, source, `"${forCallback}"`)};` : ""}
    ${program.call("checkBare", name, source)};
    ${check}`;
}

/** An expression that rebuilds the library's real step or pipeline. `real` returns the local name of an export. */
export function rebuilt({ name, arity, operands, parts }: Bound, real: (name: string) => string): string {
  if (name === "") return operands[0]!;
  const values = [...operands, ...parts.map((part) => rebuilt(part, real))];
  return arity === undefined ? real(name) : `${real(name)}(${values.join(", ")})`;
}
