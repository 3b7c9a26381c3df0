import type { Node } from "oxc-parser";

/** The nodes directly below one, in no particular order. */
export function childrenOf(node: Node): Node[] {
  return (Object.values(node) as unknown[]).flat().filter(isNode);
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null)?.type === "string";
}

/** Looks through what has no effect at run time: parentheses, `as`, `satisfies`, `!` and type arguments. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
    case "TSNonNullExpression":
    case "TSInstantiationExpression":
      return unwrap(node.expression);
    default:
      return node;
  }
}
