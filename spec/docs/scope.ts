import { existsSync } from "node:fs";
import ts from "typescript";
import { fromRoot } from "../../scripts/files.ts";
import { createProgram } from "../support/typeCheck.js";

const FOLDERS = ["compile", "async", "files", "testing"];

/** Maps each entry's specifier to its exports: `{ name, isFunction, hasExample, path }`. */
export function readEntries(options) {
  const entries = [["stridewise", "lib"], ...FOLDERS.map((name) => [`stridewise/${name}`, `lib/${name}`])]
    .map(([specifier, folder]) => [specifier, fromRoot(folder, "index.ts")])
    .filter(([, path]) => existsSync(path));
  const program = createProgram(
    entries.map(([, path]) => path),
    options,
  );
  const checker = program.getTypeChecker();

  function describeExport(exported) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    return {
      name: exported.name,
      isFunction: checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0,
      hasExample: symbol.getJsDocTags(checker).some((tag) => tag.name === "example"),
      path: symbol.declarations[0].getSourceFile().fileName,
    };
  }

  const exportsOf = (path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  return new Map(entries.map(([specifier, path]) => [specifier, exportsOf(path).map(describeExport)]));
}

/**
 * Turns a snippet into a module with the same line numbers as its file. An `@example` imports the exports of its own
 * entry, then those of the main entry. A code block on a page must have its own imports.
 */
export function toModule({ path, line, code }, entries) {
  const specifiers = path.startsWith("lib/") ? [`stridewise/${path.split("/")[1]}`, "stridewise"] : [];
  const taken = declaredIn(code);
  const imports = specifiers.map((specifier) => {
    const names = (entries.get(specifier) ?? []).map(({ name }) => name).filter((name) => !taken.has(name));
    for (const name of names) taken.add(name);
    return names.length > 0 ? `import { ${names.join(", ")} } from "${specifier}";` : "";
  });
  return `${"\n".repeat(line - 1)}${code}\n${imports.join("")}export {};`;
}

/** The names that a snippet declares at its top level. They hide the exports of the same name. */
function declaredIn(code) {
  const names = new Set();
  function visit(node) {
    if (node.name && ts.isIdentifier(node.name)) names.add(node.name.text);
    else if (node.name) visit(node.name);
    for (const child of node.declarationList?.declarations ?? node.elements ?? []) visit(child);
    for (const child of [node.importClause, node.namedBindings]) if (child) visit(child);
  }
  ts.createSourceFile("snippet.ts", code, ts.ScriptTarget.Latest).statements.forEach(visit);
  return names;
}
