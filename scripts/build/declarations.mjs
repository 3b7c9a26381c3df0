import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { withInheritedDocs } from "./asyncDocs.mjs";

const FOLDER = ".build/declarations";

/** Writes a declaration file for each module of lib/. Checking the types is left to `npm run typecheck`. */
export function emitDeclarations() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--noCheck"];
  rmSync(FOLDER, { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, ...flags, "--rootDir", "lib", "--outDir", FOLDER], { stdio: "inherit" });
  for (const name of readdirSync(`${FOLDER}/async`, { recursive: true })) {
    const path = `${FOLDER}/async/${name}`;
    if (path.endsWith(".d.ts")) writeFileSync(path, withInheritedDocs(readFileSync(path, "utf8")));
  }
  return FOLDER;
}

/** Keeps the global declarations in one file: each entry imports protocol.js instead of inlining it. */
export function importProtocol(entry) {
  const id = entry.includes("/") ? "../protocol.js" : "./protocol.js";
  return {
    name: "import-protocol",
    resolveId: (path) => (/^[./]+\/protocol\.js$/.test(path) ? { id, external: true, moduleSideEffects: true } : null),
  };
}

/** Moves the `/// <reference lib>` lines to the top of the joined file, since TypeScript ignores them elsewhere. */
export function hoistLibReferences() {
  const reference = /^\/\/\/ <reference lib=.*\n/gm;
  return {
    name: "hoist-lib-references",
    renderChunk: {
      order: "post",
      handler: (code) => [...new Set(code.match(reference)), code.replace(reference, "")].join(""),
    },
  };
}

/** Turns a default export into `export =`, since a CommonJS config uses the result of `require` directly. */
export function assignDefault() {
  return {
    name: "assign-default",
    renderChunk: {
      order: "post",
      handler: (code) => code.replace(/^export \{ (\w+) as default \};$/m, "export = $1;"),
    },
  };
}

/** Makes each ES entry re-export the declarations of its CommonJS version. The reverse would need TypeScript 5.8. */
export function reexportDeclarations(entries, names = "*") {
  return {
    name: "reexport-declarations",
    generateBundle() {
      for (const name of entries) {
        const path = posix.relative(posix.dirname(`esm/${name}`), `cjs/${name}.js`);
        this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source: `export ${names} from "${path}";\n` });
      }
    },
  };
}
