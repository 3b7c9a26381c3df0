import type { CallExpression, Node } from "oxc-parser";
import { isBareOperation } from "../../testing/explaining/bare.js";
import { isOwn, kindOfShape, OWN, type Shape } from "../generating/shapes.js";
import { definitionOf, type Definition } from "./definitions.js";
import { keepsEngine } from "./engineUses.js";
import type { Imports } from "./imports.js";
import type { Scopes, Variable } from "./scopes.js";
import { unwrap } from "./syntax.js";

/** An expression, and what the module's text shows about it as a library source or step. */
export interface Written {
  /** The expression without wrappers such as parentheses or `as`. */
  readonly node: Node;
  readonly shape: Shape;
  /** These correspond to the shape's `parts`. A use of a definition has none. */
  readonly parts: readonly Written[];
  readonly defined?: Defined;
}

export interface Defined extends Definition {
  readonly written: Written;
}

/** One call that applies steps to a source: `pipe(xs, map(f), sum)`, `sum(xs)` or `nth(2)(xs)`. */
export interface Application {
  readonly call: CallExpression;
  /** A `flow` counts only if no single loop can replace it, as in `flow(groupBy(f), map(g), collect)`. */
  readonly form: "pipe" | "flow" | "call";
  /** Missing if the arguments do not identify the source, as in `sum(...lists)`. */
  readonly source: Written | undefined;
  readonly steps: readonly Written[];
}

/**
 * More parts than any loop has. Without a limit, definitions that each use the previous one twice grow exponentially.
 */
const MAX_PARTS = 200;

/** Reads the expressions of one module. */
export class ExpressionReader {
  private readonly written = new Map<Node, Written>();
  private readonly definitions = new Map<Variable, Defined | undefined>();
  private readonly sizes = new Map<Shape, number>();

  /** @param seesVariables Whether every use of a variable is visible in the text, which a direct `eval` prevents. */
  constructor(
    private readonly scopes: Scopes,
    private readonly imports: Imports,
    private readonly seesVariables: boolean,
  ) {}

  read(expression: Node): Written {
    const node = unwrap(expression);
    if (!this.written.has(node)) {
      const written = this.readNew(node);
      const size = written?.shape.parts?.reduce((sum, part) => sum + (this.sizes.get(part) ?? 1), 1) ?? 1;
      if (written) this.sizes.set(written.shape, size);
      const isKnown = written && !isOwn(written.shape) && size <= MAX_PARTS;
      this.written.set(node, isKnown ? written : own(node));
    }
    return this.written.get(node)!;
  }

  application(call: CallExpression): Application | undefined {
    const [first, ...rest] = call.arguments;
    const source = (): Written | undefined =>
      !first || first.type === "SpreadElement" ? undefined : this.source(first);
    if (this.imports.nameOf(call.callee) === "pipe")
      return rest.length > 0
        ? { call, form: "pipe", source: source(), steps: rest.map((step) => this.step(step)) }
        : undefined;
    if (this.imports.nameOf(call.callee) === "flow") {
      const steps = call.arguments.map((step) => this.step(step));
      const kinds = steps.map(({ shape }) => kindOfShape(shape));
      const goesOn = kinds.slice(0, -1).includes("consumer") || steps.some(({ shape }) => isOwn(shape));
      return goesOn && kinds.includes("consumer") ? { call, form: "flow", source: own(call), steps } : undefined;
    }
    const step = this.step(call.callee);
    // `map(f)` creates a step without applying it.
    if (isOwn(step.shape) || (step.shape.arity === undefined && !isBareOperation(step.shape.name))) return undefined;
    return { call, form: "call", source: rest.length === 0 ? source() : undefined, steps: [step] };
  }

  /** In `pipe(10, range, sum)`, `range` is a function like any other. */
  step(expression: Node): Written {
    const written = this.read(expression);
    return kindOfShape(written.shape) === "source" || written.shape.name === "pipe" ? own(written.node) : written;
  }

  /** The result of a consumer or of a user's step is treated as an ordinary value. */
  source(expression: Node): Written {
    const written = this.read(expression);
    const last = written.shape.name === "pipe" && written.shape.parts!.at(-1)!;
    return last && (isOwn(last) || kindOfShape(last) === "consumer") ? own(written.node) : written;
  }

  /** The definitions that have been read so far, by the nodes of their expressions. */
  definedSoFar(): Map<Node, Defined> {
    return new Map(
      [...this.definitions.values()].flatMap((defined) => (defined ? [[defined.written.node, defined]] : [])),
    );
  }

  private readNew(node: Node): Written | undefined {
    const isCall = node.type === "CallExpression";
    const application = isCall ? this.application(node) : undefined;
    if (application?.source && application.form !== "flow")
      return composite(node, "pipe", [application.source, ...application.steps]);
    if (application) return undefined;
    const head = isCall ? unwrap(node.callee) : node;
    const name = this.imports.nameOf(head);
    if (name === undefined) {
      const defined = this.definitionAt(head);
      return defined?.isFactory === isCall ? { node, shape: defined.written.shape, parts: [], defined } : undefined;
    }
    if (!isCall) return keepsEngine(name) ? { node, shape: { name }, parts: [] } : undefined;
    const given = node.arguments;
    if (name === "flow")
      return composite(
        node,
        name,
        given.map((step) => this.step(step)),
      );
    if (!keepsEngine(name) && name !== "when") return undefined;
    const arity = given.some(({ type }) => type === "SpreadElement") ? NaN : given.length;
    const parts = name === "when" && arity === 2 ? [this.step(given[1]!)] : [];
    // `when` around a user's own step does not need the engine.
    if (name === "when" && parts.every(({ shape }) => isOwn(shape))) return undefined;
    return { node, shape: { name, arity, parts: parts.map(({ shape }) => shape) }, parts };
  }

  private definitionAt(node: Node): Defined | undefined {
    const variable = this.seesVariables ? this.scopes.variableAt(node) : undefined;
    if (variable && !this.definitions.has(variable)) {
      // A definition is unknown while it is being read, which stops the recursion if it refers to itself.
      this.definitions.set(variable, undefined);
      const definition = definitionOf(variable, this.scopes);
      if (definition) this.definitions.set(variable, { ...definition, written: this.read(definition.expression) });
    }
    return variable && this.definitions.get(variable);
  }
}

function own(node: Node): Written {
  return { node, shape: OWN, parts: [] };
}

function composite(node: Node, name: string, parts: readonly Written[]): Written {
  return { node, shape: { name, arity: parts.length, parts: parts.map(({ shape }) => shape) }, parts };
}
