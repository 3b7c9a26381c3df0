import type { UnpluginInstance, UnpluginOptions } from "unplugin";
import { fileFilter, pathOf, SCRIPT } from "./files.js";
import {
  HELPERS,
  keepHelpersInEsbuild,
  keepHelpersInRollup,
  keepHelpersInWebpack,
  MANIFEST,
  resolveAdvice,
} from "./helpers.js";
import { checkPluginOptions, type PluginOptions } from "./options.js";
import { loadPeers } from "./peers.js";
import { placeInSource } from "./places.js";
import { reporterFor } from "./report.js";
import { transform } from "./rewriting/transform.js";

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
  // Other plugins may add to `external`.
  const keepHelpers = { order: "post", handler: keepHelpersInRollup } as const;
  return {
    name: "stridewise",
    // After the other plugins, a component has become a script, and no type checker will see the loops.
    enforce: "post",
    transform: {
      ...(bundler === "rollup" || bundler === "rolldown" ? { order: "post" } : {}),
      filter: { id: fileFilter(options), code: /["']stridewise["']/ },
      handler(code, id) {
        const { findings, output } = transform(code, id, HELPERS);
        reporter?.add(id, placeInSource(findings, code, pathOf(id)));
        if (output && hasDiskCache) this.addWatchFile(MANIFEST);
        return output;
      },
    },
    buildEnd: () => reporter?.finish(),
    vite: { options: keepHelpers },
    rolldown: { options: keepHelpers },
    rollup: { options: keepHelpers, resolveId: resolveAdvice },
    // The default loader is the one that the user's config gives the file's extension.
    esbuild: { onLoadFilter: SCRIPT, loader: "default", setup: keepHelpersInEsbuild },
    webpack: keepHelpersInWebpack,
    rspack: keepHelpersInWebpack,
  };
}
