// This does not use unplugin, whose Bun adapter ignores import attributes and would run a script imported as text.
import { readFile } from "node:fs/promises";
import { CODE_TYPE, NAMES_LIBRARY, SCRIPT, vetoFor } from "../files.js";
import { rewriteModule } from "../module.js";
import { checkPluginOptions, type PluginOptions } from "../options.js";
import { reporterFor } from "../report.js";
import { helpersFrom, isInternal, locate } from "./helpers.js";

interface Load {
  readonly path: string;
  readonly loader: string;
  readonly with: { readonly type?: string };
}

interface Import {
  readonly path: string;
  readonly importer: string;
}

interface Build {
  readonly config?: { packages?: string; external?: string[]; conditions?: string | string[] };
  onResolve(imports: { filter: RegExp }, resolve: (imported: Import) => object | undefined): void;
  onLoad(files: { filter: RegExp; namespace: string }, load: (file: Load) => Promise<object | undefined>): void;
  onEnd(finish: () => void): void;
}

export function bunPlugin(options: PluginOptions = {}): { name: string; setup(build: object): void } {
  checkPluginOptions("stridewise.bun", options);
  const vetoOf = vetoFor(options);
  return {
    name: "stridewise",
    setup(build: Build) {
      checkHost(build);
      const reporter = reporterFor(options.report);
      build.onLoad({ filter: SCRIPT, namespace: "file" }, async ({ path, loader, with: attributes }) => {
        const veto = vetoOf(path);
        if (!CODE_TYPE.test(attributes.type ?? loader) || (veto && !reporter)) return undefined;
        const code = await readFile(path, "utf8");
        if (!NAMES_LIBRARY.test(code)) return undefined;
        const output = rewriteModule(code, path, reporter, veto, helpersFrom(path));
        // Bun accepts no source map from a plugin. The rewrite keeps line numbers, so Bun's own map has the right
        // lines.
        return output && { contents: output.code, loader };
      });
      guardExternals(build);
      build.onEnd(() => reporter?.finish());
    },
  };
}

function checkHost({ config }: Build): void {
  const version = process.versions.bun;
  if (!version || !config) throw new Error("stridewise.bun is only for the plugins of Bun.build");
  // Older versions do not tell a plugin that a script is imported as text.
  if (version.localeCompare("1.5", "en", { numeric: true }) < 0)
    throw new Error(`stridewise.bun needs Bun 1.5 or later, got ${version}`);
}

/** Stops wildcards and `packages: "external"`, which matches "#advice/…", from making the helpers external. */
function guardExternals(build: Build): void {
  const { packages, external = [], conditions } = build.config!;
  if (packages !== "external" && !external.some((rule) => rule.includes("*"))) return;
  build.onResolve({ filter: /^#advice\/|^\..*\.js$/ }, ({ path, importer }) => {
    if (!isInternal(path, importer) && path !== helpersFrom(importer)) return undefined;
    return { path: locate(path, importer, [conditions].flat().includes("production")) };
  });
}
