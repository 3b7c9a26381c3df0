import type { UnpluginOptions } from "unplugin";
import { SCRIPT } from "../files.js";
import { hasSideEffects, isInternal, locate } from "./helpers.js";

export const esbuildHooks: UnpluginOptions["esbuild"] = {
  onLoadFilter: SCRIPT,
  // The one that the user's config gives the file's extension.
  loader: "default",

  setup(build) {
    const { bundle, external = [], conditions = [] } = build.initialOptions;
    if (!bundle) throw new Error("stridewise/plugin needs bundle: true, to put the loops' helpers into the output");
    // Only a wildcard, as in "./node_modules/*", can match the helpers, and this hook slows every import.
    if (!external.some((rule) => rule.includes("*"))) return;
    build.onResolve({ filter: /./ }, ({ path, importer }) => {
      if (!isInternal(path, importer)) return undefined;
      return { path: locate(path, importer, conditions.includes("production")), sideEffects: hasSideEffects(path) };
    });
  },
};
