import type { ImportDeclaration, Node, Program } from "oxc-parser";
import { membersIn, referencesTo } from "./scopes.js";
import { unwrap } from "./syntax.js";

/** The main entry's second names. */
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

const NAMESPACE = "*";

/** What a module imports from the main entry, and where it uses that. */
export class Imports {
  readonly declarations: readonly ImportDeclaration[];
  /** The export behind each local name. */
  private readonly exports = new Map<string, string>();
  private readonly references: ReadonlyMap<Node, string>;

  constructor(program: Program) {
    this.declarations = program.body.filter(importsLibrary);
    const members = membersIn(program);
    for (const specifier of this.declarations.flatMap(({ specifiers }) => specifiers)) {
      const { name } = specifier.local;
      if (members.includes(name)) continue;
      if (specifier.type === "ImportNamespaceSpecifier") this.exports.set(name, NAMESPACE);
      if (specifier.type === "ImportSpecifier" && specifier.importKind !== "type") {
        const { imported } = specifier;
        this.exports.set(name, imported.type === "Identifier" ? imported.name : imported.value);
      }
    }
    this.references = referencesTo(new Set(this.exports.keys()), program);
  }

  /** The first name of the export that an expression is, as "skip" for `lib.drop`. */
  nameOf(expression: Node): string | undefined {
    const node = unwrap(expression);
    const isMember = node.type === "MemberExpression" && this.exportAt(unwrap(node.object)) === NAMESPACE;
    const name = isMember ? keyOf(node.property, node.computed) : this.exportAt(node);
    return name === undefined || name === NAMESPACE ? undefined : (ALIASES.get(name) ?? name);
  }

  /** The local names that nothing needs, once the code for which `isGone` holds has been taken out. */
  unused(isGone: (node: Node) => boolean): Set<string> {
    const names = new Set(this.exports.keys());
    for (const [node, name] of this.references) if (!isGone(node)) names.delete(name);
    return names;
  }

  private exportAt(node: Node): string | undefined {
    return this.exports.get(this.references.get(node) ?? "");
  }
}

function importsLibrary(node: Node): node is ImportDeclaration {
  return node.type === "ImportDeclaration" && node.source.value === "stridewise" && node.importKind !== "type";
}

function keyOf(property: Node, isComputed: boolean): string | undefined {
  if (property.type === "Identifier" && !isComputed) return property.name;
  return property.type === "Literal" && typeof property.value === "string" ? property.value : undefined;
}
