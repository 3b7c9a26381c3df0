// Finds the uses of the library, other than pipelines, that keep the engine in a bundle.
import type { Node } from "oxc-parser";
import { NAMESPACE, type Imports } from "./imports.js";
import type { Scopes } from "./scopes.js";
import { keyOf } from "./syntax.js";
// eslint-disable-next-line no-restricted-imports -- A name that it does not export is a type's.
import * as mainEntry from "../../index.js";

/** A place in a module, and why the engine is needed there. */
export interface EngineUse {
  readonly node: Node;
  readonly name: string;
  readonly reason: string;
}

const WITHOUT_ENGINE = new Set([
  "advanceBy",
  "collated",
  "descending",
  "flow",
  "isStop",
  "pipe",
  "putBack",
  "stop",
  "when",
]);

/** Whether an export of the main entry depends on the engine. */
export function keepsEngine(name: string): boolean {
  return typeof Reflect.get(mainEntry, name) === "function" && !WITHOUT_ENGINE.has(name);
}

/** The uses of what the module imports from the main entry. Each has the node of its identifier. */
export function usesOfImports(scopes: Scopes, imports: Imports): EngineUse[] {
  return [...imports.exports].flatMap(([variable, exported]) =>
    scopes.readsOf(variable).flatMap((node) => {
      const parent = scopes.parentOf(scopes.wrapped(node))!;
      const name = exported === NAMESPACE ? keyOf(parent) : exported;
      if (name === undefined) return { node, name: NAMESPACE, reason: `${variable.name} is used as a whole` };
      if (!keepsEngine(name)) return [];
      const how = parent.type === "ExportSpecifier" ? "is exported again" : "is used outside a loop";
      return { node, name, reason: `${name} ${how}` };
    }),
  );
}

/** The other ways in which a module loads the library: re-exports, `require`, `import()` and the other entries. */
export function otherLoads(scopes: Scopes): EngineUse[] {
  return [...scopes.nodes()].flatMap((node) => {
    const name = specifierOf(node);
    if (name === undefined || !/^stridewise(\/(async|compile|files|testing))?$/.test(name)) return [];
    if (name !== "stridewise") return isUsed(node, scopes) ? { node, name, reason: `${name} has no loops` } : [];
    if (node.type === "ImportDeclaration" || !isUsed(node, scopes, keepsEngine)) return [];
    const reason = node.type.startsWith("Export")
      ? "the library is exported again; import it from stridewise where it is used"
      : "the library is loaded without an import declaration";
    return { node, name, reason };
  });
}

function specifierOf(node: Node): string | undefined {
  const isRequire =
    node.type === "CallExpression" && node.callee.type === "Identifier" && /^_*require$/.test(node.callee.name);
  const source = isRequire
    ? node.arguments[0]
    : node.type === "TSExternalModuleReference"
      ? node.expression
      : /^(Import|Export)/.test(node.type) && "source" in node && node.source;
  return source && source.type === "Literal" && typeof source.value === "string" ? source.value : undefined;
}

/** Whether a load survives type stripping and tree shaking. `counts` selects the re-exported names that matter. */
function isUsed(node: Node, scopes: Scopes, counts = (_name: string): boolean => true): boolean {
  switch (node.type) {
    case "ImportDeclaration":
      return node.specifiers.some(({ local }) => scopes.readsOf(scopes.declared.get(local.name)!).length > 0);
    case "ExportNamedDeclaration":
      return (
        node.exportKind !== "type" &&
        node.specifiers.some(
          ({ local, exportKind }) => exportKind !== "type" && counts("name" in local ? local.name : local.value),
        )
      );
    case "ExportAllDeclaration":
      return node.exportKind !== "type";
    default:
      return true;
  }
}
