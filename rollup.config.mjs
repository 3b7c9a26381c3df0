// Writes dist/. module/ has a file for each module, because bundlers are best at dropping whole modules. esm/ and cjs/
// have few files, because runtimes and pages load each file separately. The declarations are written once, to cjs/,
// where both formats can import them.
import { rmSync } from "node:fs";
import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";
import { swappableAdvice } from "./scripts/build/advice.mjs";
import { keepOnlyPureMarks } from "./scripts/build/comments.mjs";
import {
  assignDefault,
  emitDeclarations,
  importProtocol,
  hoistLibReferences,
  reexportDeclarations,
} from "./scripts/build/declarations.mjs";
import {
  chunkOf,
  escapeBeyondAscii,
  importWholeEntries,
  markCommonJs,
  requireDefault,
  startAutoCompile,
} from "./scripts/build/prebuilt.mjs";
import { webpackGuard } from "./scripts/build/webpackGuard.mjs";

const ENTRIES = ["index", "protocol", "compile/index", "async/index", "testing/index", "files/index"];

/** The plugin runs only once per build, so it has no prebuilt copy in esm/ or cjs/. */
const PLUGIN = "plugin/index";

const inputsOf = (names) => Object.fromEntries(names.map((name) => [name, `lib/${name}.ts`]));

const strict = {
  external: /^node:/,
  // Fails on any warning, because rollup only warns about an unresolved import or a cycle between chunks.
  onLog: (level, log, handle) => handle(level === "warn" ? "error" : level, log),
};
const readable = { generatedCode: "es2015", minifyInternalExports: false, hoistTransitiveImports: false };
const prebuilt = { ...readable, manualChunks: chunkOf, onlyExplicitManualChunks: true, chunkFileNames: "[name].js" };

/** Checking the types is left to `npm run typecheck`. */
const transpile = () => typescript({ noEmit: false, noCheck: true, transformers: { before: [keepOnlyPureMarks] } });

rmSync("dist", { recursive: true, force: true });
const declarations = emitDeclarations();

export default [
  {
    ...strict,
    input: inputsOf([...ENTRIES, PLUGIN, "plugin/runtime/index", "plugin/bundlers/nextLoader"]),
    plugins: [swappableAdvice(), transpile(), webpackGuard()],
    output: { ...readable, dir: "dist/module", preserveModules: true, preserveModulesRoot: "lib" },
  },
  {
    ...strict,
    input: inputsOf(ENTRIES),
    plugins: [importWholeEntries(), transpile(), startAutoCompile(), escapeBeyondAscii()],
    output: [
      {
        ...prebuilt,
        dir: "dist/esm",
        plugins: [reexportDeclarations(ENTRIES), reexportDeclarations([PLUGIN], "{ default }")],
      },
      { ...prebuilt, dir: "dist/cjs", format: "cjs", plugins: [markCommonJs(), requireDefault(PLUGIN)] },
    ],
  },
  // Each entry has its own copy of the types that it does not export, such as `NarrowingStage`, so that a user's
  // compiler can inline them in the declarations that it emits. It would fail to import them from a shared file.
  ...[...ENTRIES, PLUGIN].map((name) => ({
    ...strict,
    input: `${declarations}/${name}.d.ts`,
    makeAbsoluteExternalsRelative: false,
    plugins: [importProtocol(name), hoistLibReferences(), dts(), assignDefault()],
    output: { file: `dist/cjs/${name}.d.ts` },
  })),
];
