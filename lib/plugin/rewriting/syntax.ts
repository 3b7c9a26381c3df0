import type { Node, Program } from "oxc-parser";
import { loadPeers } from "../peers.js";

/** Returns the syntax tree, or the parser's first error message. The bundler will report a real syntax error better. */
export function parse(code: string, id: string): Program | string {
  // "App.vue?lang.ts" has its language in its query. Plain TypeScript cannot be parsed as TSX, because of `<T>value`.
  const lang = /\.tsx($|[?&])/.test(id) ? "tsx" : /\.[cm]?ts($|[?&])/.test(id) ? "ts" : "jsx";
  // The scope analyser needs ranges, and needs TypeScript's node fields even for JavaScript.
  const options = { lang, sourceType: "module", astType: "ts", range: true } as const;
  const { program, errors } = loadPeers().parser.parseSync(id, code, options);
  return errors[0]?.message ?? program;
}

/** Each node of a tree with its parent. A node comes before those below it. */
export function parentsIn(root: Node): Map<Node, Node | undefined> {
  const parents = new Map<Node, Node | undefined>([[root, undefined]]);
  for (const node of parents.keys()) {
    for (const value of Object.values(node) as unknown[]) {
      if (isNode(value)) parents.set(value, node);
      else if (Array.isArray(value)) for (const item of value) if (isNode(item)) parents.set(item, node);
    }
  }
  return parents;
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null)?.type === "string";
}

/** Whether a node has no effect at run time: parentheses, `as`, `satisfies`, `!` and type arguments. */
export function isWrapper(node: Node): node is Node & { expression: Node } {
  return /^(Parenthesized|TS(As|Satisfies|NonNull|Instantiation))Expression$|^TSTypeAssertion$/.test(node.type);
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The name in `object.name` or `object["name"]`. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== "MemberExpression") return undefined;
  const { property, computed } = node;
  if (property.type === "Identifier" && !computed) return property.name;
  return property.type === "Literal" && typeof property.value === "string" ? property.value : undefined;
}
