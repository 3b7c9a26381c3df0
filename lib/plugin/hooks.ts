import { join } from "node:path";
import type { UnpluginInstance, UnpluginOptions } from "unplugin";
import { esbuildHooks } from "./bundlers/esbuild.js";
import { MODULES } from "./bundlers/helpers.js";
import { rollupHooks } from "./bundlers/rollup.js";
import { guardExternals } from "./bundlers/webpack.js";
import { fileFilter } from "./files.js";
import { rewriteModule } from "./module.js";
import { checkPluginOptions, type PluginOptions } from "./options.js";
import { loadPeers } from "./peers.js";
import { reporterFor } from "./report.js";

type Bundler = "vite" | "rollup" | "rolldown" | "esbuild" | "webpack" | "rspack";
type PluginFor<B extends Bundler> = ReturnType<UnpluginInstance<undefined, false>[B]>;

export function createPlugin<B extends Bundler>(bundler: B, options: PluginOptions = {}): PluginFor<B> {
  checkPluginOptions(`stridewise.${bundler}`, options);
  const plugins = loadPeers().unplugin.createUnplugin<undefined, false>(() => hooksFor(bundler, options));
  return plugins[bundler]() as PluginFor<B>;
}

function hooksFor(bundler: Bundler, options: PluginOptions): UnpluginOptions {
  const reporter = reporterFor(options.report);
  const hasDiskCache = bundler === "webpack" || bundler === "rspack";
  return {
    name: "stridewise",
    // After the other plugins, a component has become a script, and no type checker will see the loops.
    enforce: "post",
    transform: {
      ...(bundler === "rollup" || bundler === "rolldown" ? { order: "post" } : {}),
      filter: { id: fileFilter(options), code: /["']stridewise["']/ },
      handler(code, id) {
        const output = rewriteModule(code, id, reporter);
        // So that no cached loop meets the helpers of another release.
        if (output && hasDiskCache) this.addWatchFile(join(MODULES, "../../package.json"));
        return output;
      },
    },
    buildEnd: () => reporter?.finish(),
    rollup: rollupHooks,
    // These take the same hooks, and declare types of their own for them.
    vite: rollupHooks as object,
    rolldown: rollupHooks as object,
    esbuild: esbuildHooks,
    webpack: guardExternals,
    rspack: guardExternals,
  };
}
