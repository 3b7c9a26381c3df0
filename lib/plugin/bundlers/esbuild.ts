// This does not use unplugin, whose esbuild adapter ignores import attributes and would run a script imported as text.
import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import type { EsbuildPlugin } from "unplugin";
import { ASSET, CODE_TYPE, ENGINE_ENTRY, NAMES_LIBRARY, pathOf, SCRIPT, vetoFor } from "../files.js";
import { rewriteModule } from "../module.js";
import type { PluginOptions } from "../options.js";
import { placeOfImport } from "../places.js";
import { reporterFor, type Reporter } from "../report.js";
import { hasSideEffects, isInternal, locate } from "./helpers.js";
import { withInlineMap } from "./inlineMap.js";

type Build = Parameters<EsbuildPlugin["setup"]>[0];

export function esbuildPlugin(options: PluginOptions): EsbuildPlugin {
  const vetoOf = vetoFor(options);
  return {
    name: "stridewise",
    setup(build) {
      const { bundle, loader = {}, sourcemap } = build.initialOptions;
      if (!bundle) throw new Error("stridewise/plugin needs bundle: true, to put the loops' helpers into the output");
      const reporter = reporterFor(options.report);
      const loaded = new Set<string>();

      build.onLoad({ filter: SCRIPT, namespace: "file" }, async ({ path, suffix, with: attributes }) => {
        const id = path + suffix;
        const veto = vetoOf(id);
        if (attributes?.type || ASSET.test(id) || !isCode(path, loader) || (veto && !reporter)) return undefined;
        loaded.add(path);
        const code = await readFile(path, "utf8");
        const output = NAMES_LIBRARY.test(code) ? rewriteModule(code, id, reporter, veto) : undefined;
        if (!output) return undefined;
        const contents = sourcemap ? await withInlineMap(output, code, path) : output.code;
        return { contents, loader: "default", resolveDir: dirname(path) };
      });

      guardExternals(build);
      if (reporter) finishReport(build, reporter, loaded);
    },
  };
}

/** As in esbuild, the longest extension decides, so that ".worker.js" can have a loader of its own. */
function isCode(path: string, loaders: Readonly<Record<string, string>>): boolean {
  const [longest] = Object.keys(loaders)
    .filter((extension) => path.endsWith(extension))
    .sort((a, b) => b.length - a.length);
  return longest === undefined || CODE_TYPE.test(loaders[longest]!);
}

function guardExternals(build: Build): void {
  const { external = [], conditions = [] } = build.initialOptions;
  // The hook slows every import, so add it only for a wildcard such as "./node_modules/*". No other rule can match the
  // helpers.
  if (!external.some((rule) => rule.includes("*"))) return;
  build.onResolve({ filter: /./ }, ({ path, importer }) => {
    if (!isInternal(path, importer)) return undefined;
    return { path: locate(path, importer, conditions.includes("production")), sideEffects: hasSideEffects(path) };
  });
}

/** Only one plugin can load a file, so this uses the metafile to report the files that other plugins loaded. */
function finishReport(build: Build, reporter: Reporter, loaded: Set<string>): void {
  const { absWorkingDir = "." } = Object.assign(build.initialOptions, { metafile: true });
  build.onEnd(({ metafile }) => {
    for (const [name, { imports }] of Object.entries(metafile?.inputs ?? {})) {
      const id = resolve(absWorkingDir, name);
      if (!loaded.has(pathOf(id)) && imports.some(({ path, original = path }) => ENGINE_ENTRY.test(original)))
        reporter.add(id, placeOfImport(id, "esbuild does not hand the file to this plugin"));
    }
    reporter.finish();
  });
}
