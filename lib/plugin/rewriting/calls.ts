import type { CallExpression, Node } from "oxc-parser";
import { isBareOperation } from "../../testing/explaining/bare.js";
import { kindOf, type StepDescription } from "../generating/steps.js";
import type { Imports } from "./imports.js";
import { unwrap } from "./syntax.js";

/** A step or a source as it is written. */
export interface WrittenStep {
  readonly node: Node;
  /** Missing for what is not plainly the library's: a variable, a spread, a user's own function. */
  readonly description?: StepDescription;
  /** Missing for a bare step, such as `collect`. */
  readonly call?: CallExpression;
  /** The stage of a `when`. */
  readonly inner?: WrittenStep;
}

/** One call that applies steps to a source: `pipe(xs, map(f), sum)`, `sum(xs)` or `nth(2)(xs)`. */
export interface Application {
  readonly call: CallExpression;
  readonly isPipe: boolean;
  /** Missing where the arguments do not show it, as in `sum(...lists)`. */
  readonly source: Node | undefined;
  readonly steps: readonly WrittenStep[];
}

export function readApplication(node: Node, imports: Imports): Application | undefined {
  const call = unwrap(node);
  if (call.type !== "CallExpression") return undefined;
  const [first, ...rest] = call.arguments;
  const source = first?.type === "SpreadElement" ? undefined : first;
  if (imports.nameOf(call.callee) === "pipe") {
    const steps = rest.map((step) => readStep(step, imports));
    return source && steps.length === 0 ? undefined : { call, isPipe: true, source, steps };
  }
  const step = readStep(call.callee, imports);
  // `map(f)` makes a step, and applies none.
  if (!step.description || !(step.call ?? isBareOperation(step.description.name))) return undefined;
  return { call, isPipe: false, source: rest.length === 0 ? source : undefined, steps: [step] };
}

/** Reads a source that a loop can count through by itself, such as `range(n)`. */
export function readSource(node: Node, imports: Imports): WrittenStep | undefined {
  const source = readOperation(node, imports);
  return source.call && isSource(source) ? source : undefined;
}

function readStep(node: Node, imports: Imports): WrittenStep {
  const step = readOperation(node, imports);
  // In `pipe(10, range, sum)`, `range` is a function like any other.
  return isSource(step) || step.description?.name === "pipe" ? { node } : step;
}

function isSource({ description }: WrittenStep): boolean {
  return description !== undefined && kindOf(description.name) === "source";
}

function readOperation(node: Node, imports: Imports): WrittenStep {
  const call = unwrap(node);
  const name = imports.nameOf(call.type === "CallExpression" ? call.callee : call);
  if (name === undefined) return { node };
  if (call.type !== "CallExpression") return { node, description: { name } };
  if (call.arguments.some(({ type }) => type === "SpreadElement")) return { node };
  const inner = name === "when" && call.arguments[1] ? readStep(call.arguments[1], imports) : undefined;
  return { node, call, inner, description: { name, arity: call.arguments.length, inner: inner?.description } };
}
