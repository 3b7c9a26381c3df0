// For Rspack too.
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
    // After the other loaders, a component has become a script, and no type checker will see the loops.
    enforce: "post",
    transform: {
      filter: { id: fileFilter(options), code: NAMES_LIBRARY },
      handler(code, id) {
        const { loaderContext } = this.getNativeBuildContext!() as { loaderContext: LoaderContext };
        if (!isCode(loaderContext._module?.type)) return undefined;
        // A report is of the whole build, also where there is a cache.
        if (reporter) loaderContext.cacheable(false);
        const output = rewriteModule(code, id, reporter);
        // So that no cached loop meets the helpers of another release.
        if (output) this.addWatchFile(join(MODULES, "../../package.json"));
        return output;
      },
    },
    buildEnd: () => reporter?.finish(),
    [bundler](compiler: WebpackCompiler) {
      // By then, the other plugins have added their rules.
      compiler.hooks.afterEnvironment.tap("stridewise", () => {
        Object.assign(compiler.options, { externals: guarded(compiler.options.externals) });
      });
      if (reporter) reportOthers(compiler, options, reporter);
    },
  };
}

/** Reports the modules that get no loader. One for every file would make html-webpack-plugin skip its own. */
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
