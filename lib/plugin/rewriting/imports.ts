import type { ImportDeclaration, Node } from "oxc-parser";
import type { Scopes, Variable } from "./scopes.js";
import { keyOf, unwrap } from "./syntax.js";

/** Maps the main entry's aliases to their primary names. */
const ALIASES = new Map(
  Object.entries({
    drop: "skip",
    dropWhile: "skipWhile",
    every: "all",
    findLast: "rfind",
    reverse: "rev",
    some: "any",
    toArray: "collect",
  }),
);

export const NAMESPACE = "*";

/** What a module imports from the main entry. */
export class Imports {
  readonly declarations: readonly ImportDeclaration[];
  /** The export behind each variable. */
  readonly exports = new Map<Variable, string>();

  constructor(private readonly scopes: Scopes) {
    this.declarations = scopes.program.body.filter(importsLibrary);
    for (const specifier of this.declarations.flatMap(({ specifiers }) => specifiers)) {
      const variable = scopes.declared.get(specifier.local.name)!;
      if (specifier.type === "ImportNamespaceSpecifier") this.exports.set(variable, NAMESPACE);
      if (specifier.type === "ImportSpecifier" && specifier.importKind !== "type") {
        const { imported } = specifier;
        this.exports.set(variable, imported.type === "Identifier" ? imported.name : imported.value);
      }
    }
  }

  /** The primary name of the export that an expression refers to, such as "skip" for `lib.drop`. */
  nameOf(expression: Node): string | undefined {
    const node = unwrap(expression);
    const isMember = node.type === "MemberExpression" && this.exportAt(unwrap(node.object)) === NAMESPACE;
    const name = isMember ? keyOf(node) : this.exportAt(node);
    return name === undefined || name === NAMESPACE ? undefined : (ALIASES.get(name) ?? name);
  }

  private exportAt(node: Node): string | undefined {
    const variable = this.scopes.variableAt(node);
    return variable && this.exports.get(variable);
  }
}

/** The identifier in `map` or `lib.map`. */
export function identifierIn(expression: Node): Node {
  const node = unwrap(expression);
  return node.type === "MemberExpression" ? unwrap(node.object) : node;
}

function importsLibrary(node: Node): node is ImportDeclaration {
  return node.type === "ImportDeclaration" && node.source.value === "stridewise" && node.importKind !== "type";
}
