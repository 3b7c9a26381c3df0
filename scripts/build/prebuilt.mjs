import { relative, resolve, sep } from "node:path";

const START = resolve("lib/compile/startAuto.ts");

/** Whatever can be compiled comes from one of these, so the other entries need not load the compiler. */
const COMPILING_ENTRIES = ["lib/index.ts", "lib/compile/index.ts"].map((path) => resolve(path));

/** The shared file for each module of lib/, by the first pattern that its path matches. */
const CHUNKS = [
  // `explain` looks through these two as objects. The entries themselves need no such object, and do not load this file.
  [/^(async\/)?index\.ts$/, "testing/entries"],
  [/^(files|testing)\/|(^|\/)(index|protocol)\.ts$/, undefined],
  [/^async\/core\//, "shared/asyncCore"],
  [/^async\//, "shared/asyncOperations"],
  [/^compile\//, "shared/compiler"],
  [/^(handles|stages|sources|consumers)\//, "shared/operations"],
  [/./, "shared/core"],
];

/** Names a module's shared file, or gives `undefined` for one that stays in its entry's own. */
export function chunkOf(id) {
  const path = relative("lib", id).replaceAll(sep, "/");
  return CHUNKS.find(([pattern]) => pattern.test(path))[1];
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
