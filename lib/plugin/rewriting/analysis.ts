import type { CallExpression, Node } from "oxc-parser";
import { signatures } from "../generating/records.js";
import { kindOfShape, obstacleTo, operationsIn, OWN } from "../generating/shapes.js";
import type { Edits } from "./edits.js";
import { consumptionOf } from "./endings.js";
import { otherLoads, usesOfImports } from "./engineUses.js";
import type { Functions } from "./functions.js";
import { fuse } from "./fusing.js";
import { identifierIn, type Imports } from "./imports.js";
import type { Scopes } from "./scopes.js";
import { keyOf, unwrap } from "./syntax.js";
import { Writer } from "./writer.js";
import { ExpressionReader, type Written } from "./written.js";

/** A pipeline in a module, or another use of the library that keeps the engine. */
export interface Finding {
  /** Where it starts in the module's text. */
  readonly start: number;
  /** The names of its steps, used to find it again in the original source. */
  readonly outline: string;
  /** Why it keeps the engine in a bundle, if it does. */
  readonly reason: string | undefined;
}

export interface Module {
  readonly scopes: Scopes;
  readonly imports: Imports;
  readonly edits: Edits;
  readonly functions: Functions;
  /** Whether it has a direct `eval`, which may use any name. */
  readonly hasEval: boolean;
  /** Why the module will not be rewritten. Each use of the library is then reported with that reason. */
  readonly veto: string | undefined;
}

/** The built-in methods that only call their argument, and never expose it. */
const CALLING = new Set(["flatMap", "forEach", "map", "then"]);

/** Finds the uses of the library in a module, and makes the edits for those that can be fused. */
export class Analysis {
  private readonly reader: ExpressionReader;
  private readonly writer: Writer;
  private readonly pipelines = new Map<Node, Finding>();
  private readonly others: Finding[] = [];
  /** The nodes of the unfused pipelines. Each pipeline has one finding, so these are not reported separately. */
  private readonly covered = new Set<Node>();

  constructor(private readonly module: Module) {
    const { scopes, imports, edits, functions, hasEval, veto } = module;
    this.reader = new ExpressionReader(scopes, imports, !hasEval);
    this.writer = new Writer(scopes, edits, functions);
    const nodes = imports.declarations.length > 0 ? [...scopes.nodes()] : [];
    for (const node of nodes) if (node.type === "CallExpression" && !this.isTaken(node)) this.addPipeline(node);
    if (!veto) this.addValues(nodes.filter((node) => this.mayBeValue(node)));

    const uses = [...this.writer.restoreOtherUses(), ...otherLoads(scopes)];
    const names = usesOfImports(scopes, imports).filter(({ node }) => this.isLoose(node));
    for (const { node, name, reason } of [...uses, ...names])
      this.others.push({ start: node.start, outline: name, reason: veto ?? reason });
  }

  findings(): Finding[] {
    const pipelines = [...this.pipelines].flatMap(([node, finding]) => (this.isLoose(node) ? finding : []));
    return [...pipelines, ...this.others].sort((a, b) => a.start - b.start);
  }

  /** Whether a loop has replaced an expression or an identifier. */
  isTaken(node: Node): boolean {
    return this.writer.taken.has(node);
  }

  private isLoose(node: Node): boolean {
    return !this.isTaken(node) && !this.covered.has(node);
  }

  private addPipeline(call: CallExpression): void {
    const { scopes, edits, functions, veto } = this.module;
    const application = this.reader.application(call);
    if (!application) return;
    const parts = [application.source ?? [], application.steps].flat();
    // A pipeline with only the user's own source and steps does not use the engine.
    if (parts.every(({ shape }) => shape === OWN)) return;
    const consumption = application.form === "flow" ? undefined : consumptionOf(call, scopes);
    const { runs, reason } = fuse(application, consumption?.ending, scopes, (site) => functions.obstacleToLoop(site));
    this.pipelines.set(call, findingOf(call, parts, veto ?? reason));
    if (veto ?? reason) for (const part of parts) this.cover(part);
    if (veto) return;
    this.writer.addRuns(application, runs);
    const endsInLoop = runs.at(-1)?.steps.at(-1) === application.steps.at(-1) && runs.at(-1)!.site.ending;
    if (endsInLoop && consumption?.literal) edits.unwrap(consumption.literal, scopes.wrapped(call));
  }

  private cover({ node, parts, defined, shape }: Written): void {
    if (shape === OWN || this.covered.has(node)) return;
    this.covered.add(node).add(identifierIn(node.type === "CallExpression" ? node.callee : node));
    for (const part of defined ? [defined.written] : parts) this.cover(part);
  }

  /**
   * Whether a node outside a pipeline is in a position where a loop could replace it, if it is a source or a consumer.
   */
  private mayBeValue(node: Node): boolean {
    const { scopes, imports } = this.module;
    if (!/^(Identifier|(Call|Member)Expression)$/.test(node.type) || this.pipelines.has(node)) return false;
    if (consumptionOf(node, scopes)) return true;
    const isFlow = node.type === "CallExpression" && imports.nameOf(node.callee) === "flow";
    const argument = scopes.wrapped(node);
    const call = scopes.parentOf(argument)!;
    if (call.type !== "CallExpression") return isFlow;
    if (call.callee === argument) return false;
    const receiver = imports.nameOf(call.callee);
    if (receiver === undefined) return isFlow || CALLING.has(keyOf(unwrap(call.callee))!);
    // Every parameter that takes a callback has a check.
    return !!signatures.get(receiver)?.parameters?.[call.arguments.slice(0, 3).indexOf(argument as never)]?.check;
  }

  private addValues(nodes: readonly Node[]): void {
    const { scopes, edits, functions } = this.module;
    const values = nodes.map((node) => this.reader.read(node));
    const definitions = this.reader.definedSoFar();
    for (const written of values) {
      const { node, shape } = written;
      if (this.isTaken(node)) continue;
      const consumption = consumptionOf(node, scopes);
      if (consumption) {
        const site = { source: shape, steps: [], ending: consumption.ending };
        if (kindOfShape(shape) !== "source" || (obstacleTo(shape, "source") ?? functions.obstacleToLoop(site)))
          continue;
        this.writer.addReading(written, site);
        if (consumption.literal) edits.unwrap(consumption.literal, scopes.wrapped(node));
      } else if (!this.writer.hasLoop(written)) continue;
      else if (definitions.has(node)) this.writer.addDefinition(definitions.get(node)!);
      else this.writer.addCallback(written);
      this.others.push(findingOf(node, [written], undefined));
    }
  }
}

function findingOf({ start }: Node, parts: readonly Written[], reason: string | undefined): Finding {
  const outline = String(parts.flatMap(({ shape }) => operationsIn(shape)).map(({ name }) => name));
  return { start, outline, reason };
}
