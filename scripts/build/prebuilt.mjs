import { dirname, relative, resolve, sep } from "node:path";

const START = resolve("lib/compile/startAuto.ts");

/** Every step that can be compiled comes from one of these entries, so the others need not load the compiler. */
const COMPILING_ENTRIES = ["lib/index.ts", "lib/compile/index.ts"].map((path) => resolve(path));

/**
 * Returns the name of a module's shared file, or `undefined` if the module stays in its entry's file. Each file, and
 * each name imported between files, adds to the import time. So only modules that several entries need are shared.
 */
export function chunkOf(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry) return undefined;
  const [folder] = relative("lib", id).split(sep);
  if (folder === "compile") return "shared/compiler";
  const reached = new Set([id]);
  for (const each of reached) for (const importer of getModuleInfo(each).importers) reached.add(importer);
  if ([...reached].filter((each) => getModuleInfo(each).isEntry).length < 2) return undefined;
  return folder === "async" ? "shared/asyncCore" : "shared/core";
}

/**
 * `explain` imports two entries as namespaces. Importing their built files keeps their modules out of the shared files.
 */
export function importWholeEntries() {
  const isEntry = (source) => /^(\.\.\/)+(async\/)?index\.js$/.test(source);
  return {
    name: "import-whole-entries",
    resolveId: (source, importer) =>
      isEntry(source) ? { id: resolve(dirname(importer), source), external: "relative" } : null,
  };
}

/** A single non-ASCII character makes a JavaScript engine decode the whole file into a string of twice the size. */
export function escapeBeyondAscii() {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return { name: "escape-beyond-ascii", renderChunk: (code) => code.replaceAll(/[\u0080-\uffff]/g, escape) };
}

/**
 * Turns `autoCompile` on. The compiler's file is not in the `sideEffects` of package.json, so a bundler that resolves
 * to these files can still drop it.
 */
export function startAutoCompile() {
  return {
    name: "start-auto-compile",
    transform: (code, id) => (COMPILING_ENTRIES.includes(id) ? `${code}\nimport ${JSON.stringify(START)};` : null),
  };
}

/** Tells Node and TypeScript that the `.js` and `.d.ts` files of a folder are CommonJS. */
export function markCommonJs() {
  return {
    name: "mark-commonjs",
    generateBundle() {
      this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
    },
  };
}

/** Writes a CommonJS entry that re-exports the default export of the matching file in module/. */
export function requireDefault(entry) {
  const source = `module.exports = require("../../module/${entry}.js").default;\n`;
  return {
    name: "require-default",
    generateBundle() {
      this.emitFile({ type: "asset", fileName: `${entry}.js`, source });
    },
  };
}
