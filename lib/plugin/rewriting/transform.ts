import type { SourceMap } from "magic-string";
import type { Node, Program } from "oxc-parser";
import { loadPeers } from "../peers.js";
import { readApplication } from "./calls.js";
import { Edits } from "./edits.js";
import { fuse, nestedIn, stepsOf, type Fusion } from "./fusing.js";
import { Imports } from "./imports.js";
import { reasonAgainst } from "./reasons.js";
import { declaredBy, referencesTo } from "./scopes.js";
import { SiteWriter } from "./sites.js";
import { childrenOf } from "./syntax.js";

/** A pipeline in a module. */
export interface FoundPipeline {
  /** Where its call starts in the module's text. */
  readonly start: number;
  /** The names of its steps, by which it can be found in another form of the module. */
  readonly outline: string;
  /** Why some of it is left to the library, if it is. */
  readonly reason: string | undefined;
  readonly fusion?: Fusion | undefined;
}

interface Analysis {
  readonly findings: FoundPipeline[];
  /** Missing if the text cannot be parsed. */
  readonly module?: { readonly imports: Imports; readonly declared: ReadonlySet<string> };
}

/**
 * Rewrites a module's pipelines into loops. It reads no file and keeps no state. There is no output if nothing changes.
 *
 * @param id The module's name, whose extension tells its language.
 * @param helpers The specifier by which the output is to import runtime/index.ts.
 */
export function transform(
  code: string,
  id: string,
  helpers: string,
): { findings: FoundPipeline[]; output?: { code: string; map: SourceMap } } {
  const { findings, module } = analyse(code, id);
  const fusions = findings.flatMap(({ fusion }) => fusion ?? []);
  if (!module || fusions.length === 0) return { findings };
  const { imports, declared } = module;

  let prefix = "$sw_";
  while (code.includes(prefix)) prefix += "_";
  const text = new (loadPeers().MagicString)(code);
  const edits = new Edits(text);
  const sites = new SiteWriter(edits, prefix);
  for (const fusion of fusions) sites.add(fusion);

  // A direct `eval` may use any name.
  const unused = /\beval\s*\(/.test(code) ? new Set<string>() : imports.unused((node) => edits.isGone(node));
  for (const declaration of imports.declarations) edits.removeNames(declaration, unused);
  // In the library's place, so that directives stay first and `Symbol.advanceBy` is defined when it was before.
  const names = [...sites.helpers].map((name) => `${name} as ${prefix}${name}`);
  text.appendLeft(imports.declarations[0]!.start, `import { ${names.join(", ")} } from ${JSON.stringify(helpers)}; `);
  text.append(`\n;${withGlobals([...sites.functions.values()].join("\n"), declared)}\n`);

  const map = text.generateMap({ source: id, includeContent: true, hires: "boundary" });
  return { findings, output: { code: text.toString(), map } };
}

/** Keeps a module's own names, as from `import { Map } from "immutable"`, from standing in for the loops' globals. */
function withGlobals(functions: string, declared: ReadonlySet<string>): string {
  const text = new (loadPeers().MagicString)(functions);
  for (const { start } of referencesTo(declared, parse(functions, "loops.js") as Program).keys())
    text.appendLeft(start, "globalThis.");
  return text.toString();
}

/** @param veto Why the module will not be rewritten. Each use of the library then has that reason. */
export function findPipelines(code: string, id: string, veto?: string): FoundPipeline[] {
  return analyse(code, id, veto).findings;
}

function analyse(code: string, id: string, veto?: string): Analysis {
  const program = parse(code, id);
  if (typeof program === "string") {
    const start = code.search(/\bfrom\s*["']stridewise["']/);
    return { findings: start < 0 ? [] : [{ start, outline: "", reason: `the file cannot be parsed: ${program}` }] };
  }
  const imports = new Imports(program);
  const declared = new Set(declaredBy(program));
  if (declared.has("globalThis")) veto ??= "the file declares its own globalThis";
  const findings: FoundPipeline[] = [];
  const seen = new Set<Node | undefined>();

  function visit(node: Node): void {
    const application = node.type === "CallExpression" && !seen.has(node) && readApplication(node, imports);
    if (application) {
      const nested = nestedIn(application, imports);
      for (const { call } of [...nested, ...stepsOf(nested)]) seen.add(call);
      const fusion = veto ? undefined : fuse(nested, imports);
      const outline = String(stepsOf(nested).map(({ description }) => description?.name));
      findings.push({ start: node.start, outline, fusion, reason: veto ?? reasonAgainst(nested, fusion, code) });
    }
    for (const child of childrenOf(node)) visit(child);
  }

  if (imports.declarations.length > 0) visit(program);
  return { findings: findings.sort((a, b) => a.start - b.start), module: { imports, declared } };
}

/** Gives the parser's complaint, if it has one. The bundler will report a real mistake better. */
function parse(code: string, id: string): Program | string {
  // "App.vue?lang.ts" has its language in its query. TypeScript's `<T>value` is why not all can be read as TSX.
  const lang = /\.tsx($|[?&])/.test(id) ? "tsx" : /\.[cm]?ts($|[?&])/.test(id) ? "ts" : "jsx";
  const { program, errors } = loadPeers().parser.parseSync(id, code, { lang, sourceType: "module" });
  return errors[0]?.message ?? program;
}
