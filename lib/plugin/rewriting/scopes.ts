import type { ScopeManager, Variable } from "@typescript-eslint/scope-manager";
import type { Node, Program } from "oxc-parser";
import { loadPeers } from "../peers.js";
import { isWrapper, keyOf, parentsIn, unwrap } from "./syntax.js";

export type { Variable };

/** Casts a node from the scope analyser, which has its own types for the parser's nodes. */
export function asNode(node: object): Node {
  return node as Node;
}

/** How a variable is declared, such as "Parameter". */
export function kindOfVariable({ defs }: Variable): string | undefined {
  return defs[0]?.type;
}

/** A module's syntax tree, and what each name in it refers to. */
export class Scopes {
  /** The variables of the top level. */
  readonly declared: ReadonlyMap<string, Variable>;
  /** The identifiers that refer to no variable of the module. */
  readonly globals: ReadonlySet<Node>;
  private readonly manager: ScopeManager;
  private readonly parents: ReadonlyMap<Node, Node | undefined>;
  private readonly variables = new Map<Node, Variable>();
  private readonly returns = new Map<Node, number>();

  constructor(readonly program: Program) {
    const manager = loadPeers().scopes.analyze(program as never, { sourceType: "module", lib: [] });
    this.manager = manager;
    this.declared = manager.acquire(program as never, true)!.set;
    this.globals = new Set(manager.globalScope!.through.map(({ identifier }) => asNode(identifier)));
    this.parents = parentsIn(program);
    // Blocks of a namespace or an enum see each other's members, which the analyser does not know.
    const members = new Set(
      manager.scopes.filter(({ type }) => /^ts(Module|Enum)$/.test(type)).flatMap(({ set }) => [...set.keys()]),
    );
    for (const { identifier, resolved } of manager.scopes.flatMap(({ references }) => references)) {
      if (resolved && !members.has(resolved.name)) this.variables.set(asNode(identifier), resolved);
    }
    for (let node of this.nodes()) {
      if (node.type !== "ReturnStatement") continue;
      while (node !== program && !node.type.includes("Function")) node = this.parentOf(node)!;
      this.returns.set(node, this.returnsOf(node) + 1);
    }
  }

  /** A node comes before those below it. */
  nodes(): Iterable<Node> {
    return this.parents.keys();
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** The expression with its wrappers, such as parentheses. */
  wrapped(node: Node): Node {
    const parent = this.parentOf(node)!;
    return isWrapper(parent) && parent.expression === node ? this.wrapped(parent) : node;
  }

  variableAt(node: Node): Variable | undefined {
    return this.variables.get(node);
  }

  /** The identifiers that read a variable at run time. */
  readsOf({ references }: Variable): Node[] {
    const reads = references.filter((reference) => reference.isValueReference && reference.isRead());
    return reads.map(({ identifier }) => asNode(identifier)).filter((node) => !this.isInType(node));
  }

  /** Whether a function refers to anything that the module imports. */
  usesImport(fn: Node): boolean {
    const { through = [] } = this.manager.acquire(fn as never) ?? {};
    return through.some(({ resolved }) => resolved && kindOfVariable(resolved) === "ImportBinding");
  }

  /** How many `return` statements a function has. */
  returnsOf(fn: Node): number {
    return this.returns.get(fn) ?? 0;
  }

  /** The global that an expression refers to, such as "Set" or "Array.from". */
  globalAt(expression: Node): string | undefined {
    const node = unwrap(expression);
    if (node.type === "Identifier") return this.globals.has(node) ? node.name : undefined;
    const object = node.type === "MemberExpression" && this.globalAt(node.object);
    return object ? `${object}.${keyOf(node)}` : undefined;
  }

  /** Whether a node is part of a type, as in `typeof lib.map`. */
  private isInType(node: Node): boolean {
    const parent = this.parentOf(node);
    return parent?.type === "TSQualifiedName" ? this.isInType(parent) : parent?.type === "TSTypeQuery";
  }
}
