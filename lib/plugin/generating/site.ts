import { fromAnyCursor, fromProgression } from "../../compile/cursorReading.js";
import type { Emitter } from "../../compile/emitter.js";
import { fuseStages, loopOver } from "../../compile/loop.js";
import { Program } from "../../compile/program.js";
import { labelOf } from "../../core/plan.js";
import { protocolReading, type SiteProgram } from "./protocolReading.js";
import { consumers, signatureOf, sources, stageOf, type StepDescription } from "./steps.js";
// eslint-disable-next-line no-restricted-imports -- A bare step is looked up by the name under which it is exported.
import * as mainEntry from "../../index.js";

/**
 * The code for one pipeline. `pipe(items, take(n), enumerate, fold(0, f))` becomes
 * `site(items, $take(n), $fold(0, f))`: each call of a step goes to a checker, which throws where the operation would
 * have and else hands the arguments on, and a bare step is left out.
 */
export interface Site {
  /** The declaration of a function that takes the source and what the checkers gave. */
  readonly text: string;
  /** The declarations of the checkers, by name. One name always has the same text. */
  readonly checkers: ReadonlyMap<string, string>;
  /** The exports of runtime/index.ts that all these texts use, each with the prefix before its name. */
  readonly helpers: readonly string[];
}

/** The name of the checker that takes the place of a step's operation in its call. */
export function calleeOf({ name }: StepDescription, prefix: string): string {
  return prefix + name;
}

/**
 * @param steps All that `startOfSite` allows: maybe a range, any stages, and a consumer.
 * @param prefix What no name in the file starts with.
 */
export function generateSite(name: string, steps: readonly StepDescription[], prefix: string): Site {
  const program: SiteProgram = new Program(prefix);
  const reading = protocolReading(program);
  const isRange = sources.has(steps[0]!.name);
  const bound = steps.slice(isRange ? 1 : 0).map((step) => ({ step, ...bind(program, step) }));
  const last = bound.at(-1)!;

  const stages = bound.slice(0, -1).map(({ step, operands }) => ({ name: step.name, record: stageOf(step), operands }));
  const consumer = { name: last.step.name, record: consumers.get(last.step.name)!, operands: last.operands };
  const bodyOver = (source: Emitter): string =>
    loopOver(program, reading, fuseStages(program, reading, source, stages), consumer);
  const body = isRange
    ? overRange(program, bodyOver)
    : checkOfSource(program, bound[0]!.step, bound[0]!.operands) +
      bodyOver({ ...reading.iterable("source"), iterable: "source" });
  const text = `function ${name}(${["source", ...bound.flatMap(({ pattern }) => pattern ?? [])].join(", ")}) { ${body} }`;

  const checkers = new Map<string, string>();
  for (const step of steps.flatMap(withInner).filter(({ arity }) => arity !== undefined)) {
    const callee = calleeOf(step, prefix);
    checkers.set(callee, tidy(`function ${callee}${checkerOf(program, step.name)}`));
  }
  return { text: tidy(text), checkers, helpers: [...program.helpers] };
}

/**
 * Reads the cursor of a range in `source` by index, unless it is endless, too long to count or of bigints. That takes a
 * second copy of the loop, since a call of the cursor slows the first even where it is never reached.
 */
function overRange(program: SiteProgram, bodyOver: (source: Emitter) => string): string {
  const byIndex = bodyOver(fromProgression(program, "source"));
  const byCursor = bodyOver({ ...fromAnyCursor(program, "source"), cursors: [], hint: undefined });
  return `if (source instanceof ${program.use("Progression")}) { ${byIndex} } ${byCursor}`;
}

function withInner(step: StepDescription): StepDescription[] {
  return step.inner ? [step, ...withInner(step.inner)] : [step];
}

/** Names a step's arguments, and gives the pattern that takes them from what its checker gave, if it has one. */
function bind(program: SiteProgram, { name, arity, inner }: StepDescription): { operands: string[]; pattern?: string } {
  if (arity === undefined) return { operands: [] };
  if (inner) {
    const [condition, { operands, pattern }] = [program.name(), bind(program, inner)];
    return { operands: [condition, ...operands], pattern: elements(pattern ? [condition, pattern] : [condition]) };
  }
  const operands = Array.from({ length: arity }, () => program.name());
  const [first, second] = signatureOf(name)!.parameters!;
  // A checker gives a lone argument as it is.
  const isAlone = !second && !first!.isRest;
  return { operands, pattern: isAlone ? (operands[0] ?? program.name()) : elements(operands) };
}

/** A pattern for the first elements of an array. `[a, b]` would run its iterator, which shows in a short run. */
function elements(patterns: readonly string[]): string {
  return `{ ${patterns.map((pattern, index) => `${index}: ${pattern}`).join(", ")} }`;
}

/** The parameters and the body of an operation's checker. */
function checkerOf(program: SiteProgram, name: string): string {
  const { parameters = [] } = signatureOf(name)!;
  const values = parameters.map(({ isRest }, at) => `${isRest ? "..." : ""}argument${at}`).join(", ");
  const counting = sources.get(name)?.counting;
  if (counting) return `(${values}) { return ${program.call(counting, values)}(); }`;
  const checks = parameters.map(({ check }, at) => check?.(program, `"${name}"`, `argument${at}`) ?? "");
  return `(${values}) { ${checks.join("\n")} return ${parameters.length === 1 ? "argument0" : `[${values}]`}; }`;
}

/** Statements that check `source` as the first step does when it is applied. */
function checkOfSource(program: SiteProgram, step: StepDescription, operands: readonly string[]): string {
  const name = `"${step.name}"`;
  const check = (): string => `${program.call("checkSource", name, "source")};`;
  if (step.inner)
    return `if (${operands[0]!}) { ${checkOfSource(program, step.inner, operands.slice(1))} } else ${check()}`;
  if (step.arity !== undefined) return check();
  const { forCallback } = labelOf(Reflect.get(mainEntry, step.name))!.plan;
  return `
    ${forCallback ? `${program.call("refuseCallback", name, "source", `"${forCallback}"`)};` : ""}
    ${program.call("checkBare", name, "source")};
    ${check()}`;
}

/** Puts a text on one line. None of its strings has two spaces in a row. */
function tidy(text: string): string {
  return text.replace(/\s+/g, " ");
}
