import type { Span } from "oxc-parser";
import { calleeOf, generateSite } from "../generating/site.js";
import type { WrittenStep } from "./calls.js";
import type { Edits } from "./edits.js";
import { describe, isOneLoop, runWith, type Fusion, type StepRange } from "./fusing.js";

type Piece = Span | string;

/** Turns the pipelines of one module into calls of functions, and collects those. */
export class SiteWriter {
  /** By name. They are declarations, so that they can be called before the module has run, as in an import cycle. */
  readonly functions = new Map<string, string>();
  readonly helpers = new Set<string>();
  private count = 0;

  constructor(
    private readonly edits: Edits,
    private readonly prefix: string,
  ) {}

  add(fusion: Fusion): void {
    const pieces = isOneLoop(fusion.steps, fusion.runs) ? this.asCall(fusion) : this.asPipe(fusion);
    this.edits.rewrite(fusion.applications.at(-1)!.call, pieces);
  }

  /** `pipe(xs, map(f), sum)` becomes `loop(xs, checkedMap(f))`. */
  private asCall(fusion: Fusion): Piece[] {
    const { applications, source, counted, steps, runs } = fusion;
    const operands: Span[] = [counted?.call ?? source, ...callsOf(steps)];
    // `nth(2)(xs)` evaluates its step before its source.
    const written = [...operands].sort((a, b) => a.start - b.start);
    const namesOf = (spans: Span[]): string => spans.map((span) => `$${operands.indexOf(span)}`).join(", ");
    const loop = this.loop(fusion, runs[0]!);
    const isInOrder = namesOf(written) === namesOf(operands);
    const callee = isInOrder ? loop : this.declare("call", namesOf(written), `return ${loop}(${namesOf(operands)});`);

    // `pipe(pipe(xs, map(f)), take(n()), sum)` refuses a bad `xs` before it calls `n`.
    const early = written.filter(({ end }) => end <= applications[0]!.call.end);
    const late = written.slice(early.length);
    if (counted || late.length === 0) return callOf(callee, written);
    const check = `${this.helper("checkSource")}("${steps[0]!.description!.name}", $0);`;
    const checked = this.declare("checked", namesOf(early), `${check} return [${namesOf(early)}];`);
    return callOf(callee, [["...", ...callOf(checked, early)], ...late]);
  }

  /** `pipe(xs, own, map(f), sum, print)` becomes `pipe(xs, own, step(checkedMap(f)), print)`. */
  private asPipe(fusion: Fusion): Piece[] {
    const { source, counted, steps, runs } = fusion;
    const list = steps.flatMap((step, index): (Piece | Piece[])[] => {
      const run = runWith(runs, index);
      if (!run) return [step.node];
      return index === run.start ? [this.asStep(fusion, run)] : [];
    });
    return callOf(this.helper("pipe"), [counted?.call ?? source, ...list]);
  }

  private asStep(fusion: Fusion, run: StepRange): Piece[] {
    const loop = this.loop(fusion, run);
    const calls = callsOf(fusion.steps.slice(run.start, run.end));
    if (calls.length === 0) return [loop];
    const names = calls.map((_, index) => `$${index}`).join(", ");
    return callOf(this.declare("step", names, `return (source) => ${loop}(source, ${names});`), calls);
  }

  /** Generates the loop for a run, and has each of its steps only check its arguments. Returns the loop's name. */
  private loop({ counted, steps }: Fusion, { start, end }: StepRange): string {
    const held = [...(counted && start === 0 ? [counted] : []), ...steps.slice(start, end)];
    const name = this.newName("loop");
    const { text, checkers, helpers } = generateSite(name, describe(held), this.prefix);
    for (const [key, declaration] of [[name, text] as const, ...checkers]) this.functions.set(key, declaration);
    for (const helper of helpers) this.helpers.add(helper);
    for (const step of held) this.replaceCallee(step);
    return name;
  }

  private replaceCallee({ call, description, inner }: WrittenStep): void {
    if (!call) return;
    this.edits.replace(call.callee.start, call.callee.end, calleeOf(description!, this.prefix));
    if (inner?.call) this.replaceCallee(inner);
    else if (inner) this.edits.replace(call.arguments[0]!.end, call.end, ")");
  }

  private helper(name: string): string {
    this.helpers.add(name);
    return this.prefix + name;
  }

  private declare(kind: string, parameters: string, body: string): string {
    const name = this.newName(kind);
    this.functions.set(name, `function ${name}(${parameters}) { ${body} }`);
    return name;
  }

  private newName(kind: string): string {
    return `${this.prefix}${kind}${++this.count}`;
  }
}

function callsOf(steps: readonly WrittenStep[]): Span[] {
  return steps.flatMap(({ call }) => call ?? []);
}

function callOf(callee: string, args: readonly (Piece | Piece[])[]): Piece[] {
  return [callee, "(", ...args.flatMap((argument, index) => (index > 0 ? [", ", argument] : [argument])).flat(), ")"];
}
