// The plugin for webpack and Rspack.
import { join } from "node:path";
import type { UnpluginOptions, WebpackCompiler } from "unplugin";
import { fileFilter, NAMES_LIBRARY, vetoFor } from "../files.js";
import { rewriteModule } from "../module.js";
import type { PluginOptions } from "../options.js";
import { loadPeers } from "../peers.js";
import { reporterFor, type Reporter } from "../report.js";
import { MODULES } from "./helpers.js";
import { guarded } from "./webpackExternals.js";

interface LoaderContext {
  readonly _module?: { readonly type: string };
  cacheable(flag: boolean): void;
}

/** A script that is imported as text, or by `new URL`, has a type such as "asset/source". */
const isCode = (type = "javascript/auto"): boolean => type.startsWith("javascript/");

export function webpackPlugin(
  bundler: "webpack" | "rspack",
  options: PluginOptions,
): { apply(compiler: object): void } {
  const plugins = loadPeers().unplugin.createUnplugin<undefined, false>(() => hooksFor(bundler, options));
  return plugins[bundler]();
}

/** Runs once for each compiler. */
function hooksFor(bundler: "webpack" | "rspack", options: PluginOptions): UnpluginOptions {
  const reporter = reporterFor(options.report);
  return {
    name: "stridewise",
    // Runs after the other loaders, so components are already scripts, and no type checker sees the loops.
    enforce: "post",
    transform: {
      filter: { id: fileFilter(options), code: NAMES_LIBRARY },
      handler(code, id) {
        const { loaderContext } = this.getNativeBuildContext!() as { loaderContext: LoaderContext };
        if (!isCode(loaderContext._module?.type)) return undefined;
        // A report must cover the whole build, so it bypasses the cache.
        if (reporter) loaderContext.cacheable(false);
        const output = rewriteModule(code, id, reporter);
        // Invalidates the cache on an upgrade, so that a cached loop never calls the helpers of another release.
        if (output) this.addWatchFile(join(MODULES, "../../package.json"));
        return output;
      },
    },
    buildEnd: () => reporter?.finish(),
    [bundler](compiler: WebpackCompiler) {
      // By `afterEnvironment`, the other plugins have added their rules.
      compiler.hooks.afterEnvironment.tap("stridewise", () => {
        Object.assign(compiler.options, { externals: guarded(compiler.options.externals) });
      });
      if (reporter) reportOthers(compiler, options, reporter);
    },
  };
}

/**
 * Reports the modules that the loader skips. Adding a loader to every file would make html-webpack-plugin skip its own.
 */
function reportOthers(compiler: WebpackCompiler, options: PluginOptions, reporter: Reporter): void {
  const vetoOf = vetoFor(options);
  compiler.hooks.compilation.tap("stridewise", (compilation) => {
    compilation.hooks.finishModules.tap("stridewise", (modules) => {
      for (const module of modules) {
        const { resource } = module as { resource?: string };
        const veto = resource && isCode(module.type) && vetoOf(resource);
        if (!veto) continue;
        const code = String(module.originalSource()?.source());
        if (NAMES_LIBRARY.test(code)) rewriteModule(code, resource, reporter, veto);
      }
    });
  });
}
