// The plugin for rollup, Vite and rolldown.
import type { UnpluginOptions } from "unplugin";
import { CODE_TYPE, ENGINE_ENTRY, fileFilter, NAMES_LIBRARY, vetoFor } from "../files.js";
import { rewriteModule } from "../module.js";
import type { PluginOptions } from "../options.js";
import { loadPeers } from "../peers.js";
import { placeOfImport } from "../places.js";
import { reporterFor, type Reporter } from "../report.js";
import { HELPERS } from "./helpers.js";
import { helperHooks } from "./rollupExternals.js";

export interface RollupPlugin {
  name: string;
}

/** rolldown passes `moduleType`, and rollup passes `attributes`. */
interface ModuleKind {
  readonly moduleType?: string;
  readonly attributes?: { readonly type?: string };
}

export function rollupPlugin(
  bundler: "vite" | "rollup" | "rolldown",
  options: PluginOptions,
  reporter = reporterFor(options.report),
): RollupPlugin {
  const veto = vetoFor(options);
  const hooks: UnpluginOptions = {
    name: "stridewise",
    // Runs after the other plugins, so components are already scripts, and no type checker sees the loops.
    enforce: "post",
    transform: {
      ...(bundler === "vite" ? {} : { order: "post" }),
      filter: { code: NAMES_LIBRARY, ...(reporter ? {} : { id: fileFilter(options) }) },
      handler(code, id, { moduleType = "js", attributes }: ModuleKind = {}) {
        const isCode = CODE_TYPE.test(moduleType) && attributes?.type === undefined;
        return isCode ? rewriteModule(code, id, reporter, veto(id)) : undefined;
      },
    },
    buildEnd: () => reporter?.finish(),
    [bundler]: { ...helperHooks, ...(reporter && reportHooks(reporter)) },
  };
  const plugins = loadPeers().unplugin.createUnplugin<undefined, false>(() => hooks);
  return plugins[bundler]();
}

function reportHooks(reporter: Reporter): UnpluginOptions["rollup"] {
  const { resolveId } = helperHooks;
  return {
    // A report must cover the whole build, so it bypasses rollup's cache.
    shouldTransformCachedModule: ({ code }) => NAMES_LIBRARY.test(code) || code.includes(HELPERS) || null,
    resolveId: {
      ...resolveId,
      filter: { id: [resolveId.filter.id, ENGINE_ENTRY] },
      handler(id, importer, options) {
        // rollup's CommonJS plugin removes the library's name from a module before `transform` receives it.
        const { isRequire } = (options.custom?.["node-resolve"] ?? {}) as { isRequire?: boolean };
        if (isRequire && importer && ENGINE_ENTRY.test(id))
          reporter.add(`${importer}?require`, placeOfImport(importer, "the file loads the library with require"));
        return resolveId.handler.call(this, id, importer);
      },
    },
  };
}
