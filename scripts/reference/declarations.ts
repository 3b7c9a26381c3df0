import ts from "typescript";

/** The text of a declaration as its author wrote it, without `export`, its body or its value. */
export function declarationText(node: ts.Declaration): string {
  // A step that is used without a call is declared as a constant, but is shown as a function.
  if (ts.isFunctionTypeNode(node) && ts.isVariableDeclaration(node.parent)) {
    const head = node
      .getSourceFile()
      .text.slice(node.getStart(), node.type.pos)
      .replace(/\s*=>$/, "");
    return `function ${node.parent.name.getText()}${head}: ${node.type.getText()};`;
  }
  const end =
    (node as ts.FunctionDeclaration).body?.pos ?? (node as ts.VariableDeclaration).initializer?.pos ?? node.end;
  const file = node.getSourceFile();
  const indent = " ".repeat(file.getLineAndCharacterOfPosition(node.getStart()).character);
  const text = file.text
    .slice(node.getStart(), end)
    .replace(/^export /, "")
    .replace(/\s*=$/, "");
  if (ts.isVariableDeclaration(node)) return `const ${text};`;
  return text.replaceAll(`\n${indent}`, "\n").replace(/(?<![;}])$/, ";");
}

/** The first line of an interface. Its members are shown one by one. */
export function headerText(node: ts.InterfaceDeclaration): string {
  return node
    .getSourceFile()
    .text.slice(node.getStart(), node.members.pos)
    .replace(/^export |\s*\{$/g, "");
}

/**
 * Adds to `found` the types from lib/ that a declaration refers to, directly or indirectly, unless they are `known`.
 */
export function addHelperTypes(
  declaration: ts.Node,
  checker: ts.TypeChecker,
  known: ReadonlySet<ts.Node>,
  found: Set<ts.TypeAliasDeclaration | ts.InterfaceDeclaration>,
): void {
  function visit(node: ts.Node): void {
    if (ts.isBlock(node)) return;
    const target = ts.isTypeReferenceNode(node) ? definitionOf(node.typeName, checker) : undefined;
    if (target && !known.has(target) && !found.has(target)) {
      found.add(target);
      visit(target);
    }
    if (!ts.isVariableDeclaration(node)) ts.forEachChild(node, visit);
    else if (node.type && ts.isTypeReferenceNode(node.type)) visit(node.type);
  }
  visit(declaration);
}

function definitionOf(
  name: ts.Node,
  checker: ts.TypeChecker,
): ts.TypeAliasDeclaration | ts.InterfaceDeclaration | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  const node = (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
    ?.declarations?.[0];
  if (!node || node.getSourceFile().isDeclarationFile) return undefined;
  return ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) ? node : undefined;
}

/** The doc comment of a declaration as one line of Markdown. */
export function summaryText(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment;
  return (ts.getTextOfJSDocComment(comment) ?? "").replace(/\{@link (\S+?) ?\}/g, "`$1`").replace(/\s+/g, " ");
}
