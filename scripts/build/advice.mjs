import { basename, dirname, relative, sep } from "node:path";

const isAdvice = (id) => basename(id) === "advice.ts";
const folderOf = (id) => relative("lib", dirname(id)).replaceAll(sep, "/");

/**
 * Rewrites each import of an `advice.ts` to "#advice/<its folder>", and writes a second version whose functions are
 * empty, so that a minifier drops their calls. The `imports` of package.json select that version under the `production`
 * condition.
 */
export function swappableAdvice() {
  const modules = new Set();
  return {
    name: "swappable-advice",
    async resolveId(path, importer) {
      const id = importer && (await this.resolve(path, importer))?.id;
      if (!id || !isAdvice(id)) return null;
      if (!modules.has(id)) this.emitFile({ type: "chunk", id });
      modules.add(id);
      return { id: `#advice/${folderOf(id)}`, external: true };
    },
    generateBundle() {
      for (const id of modules) {
        const functions = this.getModuleInfo(id).exports.map((name) => `export function ${name}() {}\n`);
        this.emitFile({ type: "asset", fileName: `${folderOf(id)}/advice.production.js`, source: functions.join("") });
      }
    },
  };
}
