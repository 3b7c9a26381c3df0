import { dirname, relative, resolve, sep } from "node:path";

const START = resolve("lib/compile/startAuto.ts");

/** Whatever can be compiled comes from one of these, so the other entries need not load the compiler. */
const COMPILING_ENTRIES = ["lib/index.ts", "lib/compile/index.ts"].map((path) => resolve(path));

/**
 * Names a module's shared file, or gives `undefined` for one that stays in its entry's own. An import pays for each
 * file, and for each name that goes from one to another, so only what several entries need is shared.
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

/** `explain` looks through two entries as objects. It imports their files, so their modules need not be shared with it. */
export function importWholeEntries() {
  const isEntry = (source) => /^(\.\.\/)+(async\/)?index\.js$/.test(source);
  return {
    name: "import-whole-entries",
    resolveId: (source, importer) =>
      isEntry(source) ? { id: resolve(dirname(importer), source), external: "relative" } : null,
  };
}

/** One character beyond ASCII has an engine decode the whole file, into a string of twice the size. */
export function escapeBeyondAscii() {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return { name: "escape-beyond-ascii", renderChunk: (code) => code.replaceAll(/[\u0080-\uffff]/g, escape) };
}

/**
 * Turns `autoCompile` on. The `sideEffects` of package.json leave the compiler's file out, so that a bundler which
 * ends up with these files still drops it.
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

/** Writes a CommonJS entry that gives the default export of its twin in module/. */
export function requireDefault(entry) {
  const source = `module.exports = require("../../module/${entry}.js").default;\n`;
  return {
    name: "require-default",
    generateBundle() {
      this.emitFile({ type: "asset", fileName: `${entry}.js`, source });
    },
  };
}
