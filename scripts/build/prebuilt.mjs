import { relative, resolve, sep } from "node:path";

const START = resolve("lib/compile/startAuto.ts");

/** Whatever can be compiled comes from one of these, so the other entries need not load the compiler. */
const COMPILING_ENTRIES = ["lib/index.ts", "lib/compile/index.ts"].map((path) => resolve(path));

/** Names the shared file that holds a module of lib/. What only one entry uses stays in that entry's own file. */
export function chunkOf(id) {
  const [folder, file] = relative("lib", id).split(sep);
  if (!file || ["async", "files", "testing"].includes(folder)) return undefined;
  if (folder === "compile") return file === "index.ts" ? undefined : "shared/compiler";
  return ["sources", "stages", "consumers", "handles"].includes(folder) ? "shared/operations" : "shared/core";
}

/**
 * Turns `autoCompile` on. The `sideEffects` of package.json leave the compiler's file out, so that a bundler which
 * ends up with these files still drops it.
 */
export function startAutoCompile() {
  return {
    name: "start-auto-compile",
    transform: (code, id) => (COMPILING_ENTRIES.includes(id) ? `${code}import ${JSON.stringify(START)};` : null),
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
