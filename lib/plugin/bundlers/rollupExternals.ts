// Keeps the helpers in the output of rollup, rolldown and Vite, whatever the config marks as external.
import { readFile } from "node:fs/promises";
import type { UnpluginOptions } from "unplugin";
import { hasSideEffects, HELPERS, isInternal, locate, MODULES, withSlashes } from "./helpers.js";

type Hooks = Required<Pick<NonNullable<UnpluginOptions["rollup"]>, "options" | "resolveId" | "load">>;

/**
 * When the library is external, the helpers are virtual modules with this prefix. With their real paths,
 * `preserveModules` would write them to node_modules/stridewise in the output, which would hide the real package.
 */
const VIRTUAL = "\0stridewise/";

const virtualIdOf = (path: string): string => VIRTUAL + withSlashes(path).slice(MODULES.length);

export const helperHooks = {
  options: {
    // Other plugins may add to `external`.
    order: "post",
    handler(options) {
      const { external } = options;
      if (!external) return null;
      const matches = (id: string): boolean =>
        [external].flat().some((rule) => (rule instanceof RegExp ? id.match(rule) : rule === id));
      const isExternal = typeof external === "function" ? external : matches;
      return {
        ...options,
        external: (id, importer, isResolved) =>
          !id.startsWith(VIRTUAL) && !isInternal(id, importer) && Boolean(isExternal(id, importer, isResolved)),
      };
    },
  },

  resolveId: {
    order: "pre",
    filter: { id: /stridewise\/|plugin\/runtime\// },
    async handler(id, importer) {
      if (id.startsWith(VIRTUAL)) return { id, moduleSideEffects: hasSideEffects(id) };
      if (id !== HELPERS) return null;
      const library = await this.resolve("stridewise", importer);
      return library && !library.external ? null : virtualIdOf(id);
    },
  },

  load: {
    filter: { id: /stridewise\// },
    async handler(id) {
      if (!id.startsWith(VIRTUAL)) return null;
      const path = MODULES + id.slice(VIRTUAL.length);
      // rollup does not read package.json. Without a plugin that does, this resolves to nothing, and the advice stays.
      const isProduction = (await this.resolve("#advice/core", path))?.id.includes("advice.production") ?? false;
      return (await readFile(path, "utf8")).replaceAll(
        /(?<=^(?:import|export) (?:.* from )?)'(.+)'(?=;$)/gm,
        (_, specifier: string) => JSON.stringify(virtualIdOf(locate(specifier, path, isProduction))),
      );
    },
  },
} satisfies Hooks;
