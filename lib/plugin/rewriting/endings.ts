import type { Node, Span } from "oxc-parser";
import type { Ending } from "../generating/site.js";
import type { Scopes } from "./scopes.js";

/** What the code around an expression does with its items. */
export interface Consumption {
  readonly ending: Ending;
  /** The array literal in `[...items]`, which can be removed if the loop returns an array. */
  readonly literal?: Span | undefined;
}

/** The built-ins that read their first argument only through `next` and `return`, and keep no reference to it. */
const ITERATING = new Set(["Array.from", "Map", "Map.groupBy", "Object.fromEntries", "Object.groupBy", "Set"]);

/** Returns how an expression's value is read, if it is read once, in place, and no other code can see it. */
export function consumptionOf(expression: Node, scopes: Scopes): Consumption | undefined {
  const node = scopes.wrapped(expression);
  const parent = scopes.parentOf(node)!;
  const asIterator = (isRead: boolean): Consumption | undefined => (isRead ? { ending: "iterator" } : undefined);
  switch (parent.type) {
    case "SpreadElement": {
      const list = scopes.parentOf(parent)!;
      if (list.type === "ObjectExpression") return undefined;
      return {
        ending: "array",
        literal: list.type === "ArrayExpression" && list.elements.length === 1 ? list : undefined,
      };
    }
    case "CallExpression":
    case "NewExpression": {
      const name = parent.arguments[0] === node ? scopes.globalAt(parent.callee) : undefined;
      return name === "Array.from" && parent.arguments.length === 1
        ? { ending: "array" }
        : asIterator(ITERATING.has(name!));
    }
    case "ForOfStatement":
      return asIterator(parent.right === node);
    case "YieldExpression":
      return asIterator(parent.delegate);
    case "VariableDeclarator":
      return asIterator(parent.id.type === "ArrayPattern");
    default:
      return undefined;
  }
}

/** Returns the ending for a step that is one of those built-ins, as in `pipe(entries, map(f), Object.fromEntries)`. */
export function endingOfStep(step: Node, scopes: Scopes): Ending | undefined {
  const name = scopes.globalAt(step);
  return name === "Array.from" ? "array" : ITERATING.has(name!) ? "iterator" : undefined;
}
