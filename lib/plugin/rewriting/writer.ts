import type { CallExpression, Node } from "oxc-parser";
import { kindOfShape, obstacleTo, OWN } from "../generating/shapes.js";
import type { Site } from "../generating/site.js";
import type { Edits } from "./edits.js";
import type { EngineUse } from "./engineUses.js";
import type { Functions } from "./functions.js";
import type { Run } from "./fusing.js";
import { identifierIn } from "./imports.js";
import type { Scopes } from "./scopes.js";
import type { Application, Defined, Written } from "./written.js";

/** Rewrites the expressions of one module: `pipe(xs, map(f), sum)` becomes `loop(xs, checkMap(f), 0)`. */
export class Writer {
  /** The expressions that now evaluate to checked arguments, and the library identifiers that have been replaced. */
  readonly taken = new Set<Node>();
  /** For each definition, the uses that were fused into a loop. */
  private readonly takenUses = new Map<Defined, Node[]>();

  constructor(
    private readonly scopes: Scopes,
    private readonly edits: Edits,
    private readonly functions: Functions,
  ) {}

  addRuns({ call, form, steps }: Application, runs: readonly Run[]): void {
    if (runs.length === 0) return;
    const [first] = runs as [Run];
    if (form === "call") this.asStep(first.steps, this.functions.loop(first.site));
    else if (first.steps.length === steps.length) {
      this.replaceName(call.callee, this.functions.loop(first.site));
      for (const step of steps) this.take(step);
    } else {
      if (form === "pipe") this.replaceName(call.callee, this.functions.helper("pipe"));
      for (const run of runs) this.asStep(run.steps, this.functions.loop(run.site));
    }
    if (first.source) this.take(first.source);
  }

  /** Rewrites a source that is read in place, such as `paid` in `[...paid]`. */
  addReading(source: Written, site: Site): void {
    this.edits.wrap(source.node, `${this.functions.loop(site)}(`);
    this.take(source);
  }

  /** Rewrites a consumer that is passed as a value, such as `mean` in `map(mean)`. */
  addCallback(consumer: Written): void {
    this.asStep([consumer], this.functions.loop(siteOf(consumer)));
  }

  /** Rewrites a definition to hold checked arguments. Returns the list of its fused uses. */
  addDefinition(defined: Defined): Node[] {
    if (!this.takenUses.has(defined)) {
      this.takenUses.set(defined, []);
      this.take(defined.written);
    }
    return this.takenUses.get(defined)!;
  }

  /**
   * Call this last. If a fused definition also has unfused uses, this rebuilds the step or pipeline for them. Returns
   * the places where that needs the library.
   */
  restoreOtherUses(): EngineUse[] {
    return [...this.takenUses].flatMap(([{ variable, written, isFactory, isExported, statement, uses }, taken]) => {
      const others = uses.filter((use) => !this.taken.has(use));
      if (others.length === 0 && !isExported) return [];
      const { functions, edits } = this;
      const hasLoop = written.shape.name === "flow" && this.hasLoop(written);
      const restore = hasLoop
        ? functions.curried(functions.loop(siteOf(written)), 1)
        : functions.rebuilder(written.shape);
      if (isFactory) for (const call of others) edits.wrap(call, `${restore}(`);
      else {
        const values = functions.newName("values");
        edits.wrap(statement, `let ${values}; `, "");
        edits.wrap(this.scopes.wrapped(written.node), `${restore}(${values} = `);
        for (const use of taken) edits.replace(use, values);
      }
      const reason = `${variable.name} is ${isExported ? "exported" : "also used outside a loop"}`;
      return hasLoop ? [] : { node: written.node, name: variable.name, reason };
    });
  }

  /** Whether `step` is a consumer that a loop can replace. */
  hasLoop(step: Written): boolean {
    const { shape } = step;
    return (
      kindOfShape(shape) === "consumer" &&
      !(obstacleTo(shape, "consumer") ?? this.functions.obstacleToLoop(siteOf(step)))
    );
  }

  /** Rewrites an expression to evaluate to its checked arguments instead of a step or a pipeline. */
  private take(written: Written): void {
    const { node, shape, parts, defined } = written;
    if (shape === OWN) return;
    this.taken.add(node);
    if (defined) this.addDefinition(defined).push(node);
    else if (shape.arity === undefined) this.replaceName(node, "0");
    else if (shape.name === "pipe" && isApplied(written)) {
      this.asStep([parts[1]!], this.functions.lazy(shape));
      this.take(parts[0]!);
    } else {
      const checker = shape.name === "pipe" ? this.functions.lazy(shape) : this.functions.checker(shape.name);
      this.replaceName((node as CallExpression).callee, checker);
      for (const part of parts) this.take(part);
    }
  }

  /** Rewrites consecutive steps into one function, which calls `callee` with its source and their checked arguments. */
  private asStep(steps: readonly Written[], callee: string): void {
    const [first, last] = [steps[0]!, steps.at(-1)!];
    if (first === last && first.shape.arity === undefined && !first.defined) {
      this.replaceName(first.node, callee);
      return;
    }
    const span = { start: this.scopes.wrapped(first.node).start, end: this.scopes.wrapped(last.node).end };
    this.edits.wrap(span, `${this.functions.curried(callee, steps.length)}(`);
    for (const step of steps) this.take(step);
  }

  private replaceName(name: Node, replacement: string): void {
    this.taken.add(identifierIn(name));
    this.edits.replace(this.scopes.wrapped(name), replacement);
  }
}

function siteOf(consumer: Written): Site {
  return { source: OWN, steps: [consumer.shape] };
}

/** Whether a pipeline is written as `step(source)`. */
function isApplied({ parts }: Written): boolean {
  return parts[1]!.node.start < parts[0]!.node.start;
}
