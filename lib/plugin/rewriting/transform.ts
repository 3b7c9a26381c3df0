import type { SourceMap } from "magic-string";
import type { Program } from "oxc-parser";
import { loadPeers } from "../peers.js";
import { Analysis, type Finding, type Module } from "./analysis.js";
import { Edits } from "./edits.js";
import { Functions } from "./functions.js";
import { Imports } from "./imports.js";
import { asNode, Scopes, type Variable } from "./scopes.js";
import { parse } from "./syntax.js";

interface Transformed {
  readonly findings: Finding[];
  /** Missing if nothing changes. */
  readonly output?: { code: string; map: SourceMap };
}

/**
 * Rewrites a module's pipelines into loops. It reads no file and keeps no state.
 *
 * @param id The module's name, whose extension determines its language.
 * @param helpers The specifier with which the output imports runtime/index.ts.
 */
export function transform(code: string, id: string, helpers: string): Transformed {
  return withModule(code, id, undefined, (module, analysis) => {
    const findings = analysis.findings();
    if (module.imports.declarations.length === 0 || module.veto) return { findings };
    const text = new (loadPeers().MagicString)(code);
    fixImports(module, analysis, helpers);
    module.edits.applyTo(text);
    if (module.functions.declarations.length > 0)
      text.append(`\n;${withGlobals(module.functions.declarations.join("\n"), module.scopes)}\n`);
    const map = text.generateMap({ source: id, includeContent: true, hires: "boundary" });
    return { findings, output: { code: text.toString(), map } };
  });
}

/** @param veto Why the module will not be rewritten. Each use of the library is then reported with that reason. */
export function findPipelines(code: string, id: string, veto?: string): Finding[] {
  return withModule(code, id, veto, (_module, analysis) => ({ findings: analysis.findings() })).findings;
}

/** A module that cannot be parsed or analysed is left unchanged, with one finding that says why. */
function withModule(
  code: string,
  id: string,
  veto: string | undefined,
  use: (module: Module, analysis: Analysis) => Transformed,
): Transformed {
  function leftAlone(reason: string): Transformed {
    const start = code.search(/\b(from|import|require)[\s(]*["']stridewise(\/(async|compile|files|testing))?["']/);
    return { findings: start < 0 ? [] : [{ start, outline: "", reason }] };
  }
  let prefix = "$sw_";
  while (code.includes(prefix)) prefix += "_";
  try {
    const program = parse(code, id);
    if (typeof program === "string") return leftAlone(`the file cannot be parsed: ${program}`);
    const scopes = new Scopes(program);
    const module: Module = {
      scopes,
      imports: new Imports(scopes),
      edits: new Edits(code),
      functions: new Functions(prefix),
      hasEval: [...scopes.globals].some((node) => scopes.globalAt(node) === "eval"),
      veto: veto ?? (scopes.declared.has("globalThis") ? "the file declares its own globalThis" : undefined),
    };
    return use(module, new Analysis(module));
  } catch (error) {
    // The scope analyser is recursive, so a sum of a few thousand terms overflows the stack. It may also fail on new
    // syntax.
    return leftAlone(`the file cannot be rewritten: ${(error as Error).message}`);
  }
}

function fixImports({ scopes, imports, edits, functions, hasEval }: Module, analysis: Analysis, helpers: string): void {
  const hasLoops = functions.declarations.length > 0;
  const isUnused = ({ references }: Variable): boolean =>
    references.every(({ identifier }) => analysis.isTaken(asNode(identifier)));
  if (hasLoops && !hasEval) {
    const unused = new Set([...imports.exports.keys()].filter(isUnused).map(({ name }) => name));
    for (const declaration of imports.declarations) edits.removeNames(declaration, unused);
  }

  const importOf = (names: Iterable<string>, prefix: string, specifier: string): string =>
    `import { ${[...names].map((name) => `${name} as ${prefix}${name}`).join(", ")} } from ${JSON.stringify(specifier)}; `;
  const { operations, prefix } = functions;
  if (operations.size > 0)
    edits.wrap(imports.declarations[0]!, importOf(operations, `${prefix}real_`, "stridewise"), "");
  // In an import cycle, a loop can be called before its module has run. So every module that imports the library
  // imports the helpers first, even if it has no loop itself.
  const first = scopes.program.body.find((statement) => "source" in statement && statement.source)!;
  edits.wrap(
    first,
    hasLoops ? importOf(functions.helpers, prefix, helpers) : `import ${JSON.stringify(helpers)}; `,
    "",
  );
}

/** Stops a module's own names, such as `Map` imported from "immutable", from shadowing the globals that loops use. */
function withGlobals(functions: string, { declared }: Scopes): string {
  if (![...declared.keys()].some((name) => name in globalThis)) return functions;
  const text = new (loadPeers().MagicString)(functions);
  const scopes = new Scopes(parse(functions, "loops.js") as Program);
  const hidden = [...scopes.globals].filter((node) => declared.has(scopes.globalAt(node)!));
  for (const { start } of hidden.sort((a, b) => a.start - b.start)) text.appendLeft(start, "globalThis.");
  return text.toString();
}
