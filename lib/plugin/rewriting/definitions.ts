import type { Node } from "oxc-parser";
import { asNode, kindOfVariable, type Scopes, type Variable } from "./scopes.js";
import { unwrap } from "./syntax.js";

/** A variable that always holds the value of one expression, or a function that always returns one expression. */
export interface Definition {
  readonly variable: Variable;
  readonly expression: Node;
  /** Whether it is a function, as `page` is in `const page = (n) => flow(skip(n * 10), take(10))`. */
  readonly isFactory: boolean;
  /** The statement that declares it. */
  readonly statement: Node;
  readonly isExported: boolean;
  /** Its uses in the module: each identifier, or for a function each call. */
  readonly uses: readonly Node[];
}

/** Returns a variable's definition, if the module fixes it. A function counts only if all its calls are visible. */
export function definitionOf(variable: Variable, scopes: Scopes): Definition | undefined {
  const { defs, references } = variable;
  if (defs.length !== 1 || references.some((reference) => reference.isWrite() && !reference.init)) return undefined;
  const declared = asNode(defs[0]!.node);
  const declaration = declared.type === "VariableDeclarator" ? scopes.parentOf(declared)! : declared;
  const value = valueOf(declared, declaration);
  const outer = scopes.parentOf(declaration)!;
  const isExported = outer.type.startsWith("Export");
  // A parameter's definition node is its function, so it would be mistaken for a function declaration.
  if (!value || kindOfVariable(variable) === "Parameter" || outer.type.startsWith("For")) return undefined;

  const common = { variable, statement: isExported ? outer : declaration, isExported };
  const reads = scopes.readsOf(variable);
  const returned = returnedBy(unwrap(value), scopes);
  if (!returned) return { ...common, expression: value, isFactory: false, uses: reads };
  const calls = reads.map((read) => callOf(scopes.wrapped(read), scopes));
  if (isExported || !calls.every((call) => call !== undefined)) return undefined;
  return { ...common, expression: returned, isFactory: true, uses: calls };
}

function valueOf(declared: Node, declaration: Node): Node | undefined {
  if (declared.type === "FunctionDeclaration") return declared;
  if (declared.type !== "VariableDeclarator" || declared.id.type !== "Identifier") return undefined;
  // A `var` can be read before it has its value.
  const isLexical = declaration.type === "VariableDeclaration" && ["const", "let"].includes(declaration.kind);
  return isLexical ? (declared.init ?? undefined) : undefined;
}

/** The expression after the only `return` of a plain function, if that is its last statement. */
function returnedBy(node: Node, scopes: Scopes): Node | undefined {
  const isArrow = node.type === "ArrowFunctionExpression";
  if (!(isArrow || node.type === "FunctionDeclaration") || node.async || node.generator) return undefined;
  const { body } = node;
  if (body?.type !== "BlockStatement") return body ?? undefined;
  const last = body.body.at(-1);
  return last?.type === "ReturnStatement" && scopes.returnsOf(node) === 1 ? (last.argument ?? undefined) : undefined;
}

function callOf(callee: Node, scopes: Scopes): Node | undefined {
  const parent = scopes.parentOf(callee);
  return parent?.type === "CallExpression" && parent.callee === callee ? parent : undefined;
}
