import type { Node } from "oxc-parser";
import { childrenOf } from "./syntax.js";

/** The identifiers in a module that mean one of `names` as its top level declares them, and no inner variable. */
export function referencesTo(names: ReadonlySet<string>, program: Node): Map<Node, string> {
  const references = new Map<Node, string>();

  function visit(node: Node, outer: ReadonlySet<string>): void {
    if (node.type === "ImportDeclaration") return;
    if ((node.type === "Identifier" || node.type === "JSXIdentifier") && outer.has(node.name))
      references.set(node, node.name);
    const inner = node === program ? outer : without(outer, declaredBy(node));
    for (const child of childrenOf(node)) {
      if (isNoVariable(child, node)) continue;
      // The variables of a function's body hide nothing from its default parameters.
      if (isFunction(node) && child === node.body) visit(child, without(inner, hoistedFrom(child)));
      else visit(child, node.type === "SwitchStatement" && child === node.discriminant ? outer : inner);
    }
  }

  visit(program, names);
  return references;
}

function without(names: ReadonlySet<string>, hidden: readonly string[]): ReadonlySet<string> {
  return hidden.some((name) => names.has(name)) ? new Set([...names].filter((name) => !hidden.includes(name))) : names;
}

/** The names that a node declares for the code inside it, but for the `var`s of a function. */
export function declaredBy(node: Node): string[] {
  switch (node.type) {
    case "Program":
    case "StaticBlock":
    case "TSModuleBlock":
      return [...node.body.flatMap(boundBy), ...node.body.flatMap(hoistedFrom)];
    case "BlockStatement":
      return node.body.flatMap(boundBy);
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(boundBy));
    case "ForStatement":
      return boundBy(node.init);
    case "ForInStatement":
    case "ForOfStatement":
      return node.left.type === "VariableDeclaration" ? boundBy(node.left) : [];
    case "CatchClause":
      return boundBy(node.param);
    case "ClassExpression":
      return boundBy(node.id);
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return [node.id, ...node.params].flatMap(boundBy);
    default:
      return [];
  }
}

/**
 * The names that a namespace or an enum declares. Blocks of the same name see each other's, so these cannot be told
 * from an import by their place.
 */
export function membersIn(node: Node): string[] {
  if (node.type === "TSEnumMember") return node.id.type === "Literal" ? [node.id.value] : boundBy(node.id);
  return [...(node.type === "TSModuleBlock" ? declaredBy(node) : []), ...childrenOf(node).flatMap(membersIn)];
}

/** The names that a declaration or a pattern binds. */
function boundBy(node: Node | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "ObjectPattern":
      return node.properties.flatMap((property) => boundBy(property.type === "Property" ? property.value : property));
    case "ArrayPattern":
      return node.elements.flatMap(boundBy);
    case "AssignmentPattern":
      return boundBy(node.left);
    case "RestElement":
      return boundBy(node.argument);
    case "TSParameterProperty":
      return boundBy(node.parameter);
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => boundBy(id));
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local.name);
    case "ExportNamedDeclaration":
      return boundBy(node.declaration);
    case "ExportDefaultDeclaration":
      return node.declaration.type.endsWith("Declaration") ? boundBy(node.declaration) : [];
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      return boundBy(node.id);
    case "TSQualifiedName":
      return boundBy(node.left);
    default:
      return [];
  }
}

/** The `var`s in a statement, which belong to the function around it. */
function hoistedFrom(node: Node): string[] {
  if (node.type === "VariableDeclaration") return node.kind === "var" ? boundBy(node) : [];
  const holdsStatements = /Statement$|^(SwitchCase|CatchClause|ExportNamedDeclaration)$/.test(node.type);
  return holdsStatements ? childrenOf(node).flatMap(hoistedFrom) : [];
}

function isFunction(node: Node): node is Node & { body: unknown } {
  return /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node.type);
}

/** The `map` of `items.map`, `{ map: f }` or `break map`. */
function isNoVariable(child: Node, parent: Node): boolean {
  if ("label" in parent) return child === parent.label;
  if (!("computed" in parent) || parent.computed) return false;
  if ("key" in parent) return child === parent.key && !("value" in parent && child === parent.value);
  return "property" in parent && child === parent.property;
}
