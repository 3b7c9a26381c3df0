import { resolve } from "node:path";

const ADVICE = resolve("lib/core/advice.ts");

/**
 * Has the modules import their advice as "#advice", and writes a silent version beside it. The `imports` of
 * package.json choose that one under the `production` condition.
 */
export function swappableAdvice() {
  return {
    name: "swappable-advice",
    buildStart() {
      this.emitFile({ type: "chunk", id: ADVICE });
    },
    async resolveId(path, importer) {
      const isAdvice = importer && (await this.resolve(path, importer))?.id === ADVICE;
      return isAdvice ? { id: "#advice", external: true } : null;
    },
    generateBundle() {
      const source = this.getModuleInfo(ADVICE)
        .exports.map((name) => `export const ${name} = () => "";\n`)
        .join("");
      this.emitFile({ type: "asset", fileName: "core/advice.production.js", source });
    },
  };
}
