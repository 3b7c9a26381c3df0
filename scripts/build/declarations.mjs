import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";

/** Writes a declaration file for each module of lib/, and returns their folder. Checking is `npm run typecheck`'s job. */
export function emitDeclarations() {
  const folder = ".build/declarations";
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--noCheck"];
  rmSync(folder, { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, ...flags, "--rootDir", "lib", "--outDir", folder], { stdio: "inherit" });
  return folder;
}

/** Gives each ES entry the declarations of its CommonJS twin. The other way round would need TypeScript 5.8. */
export function reexportDeclarations(entries) {
  return {
    name: "reexport-declarations",
    generateBundle() {
      for (const name of entries) {
        const path = posix.relative(posix.dirname(`esm/${name}`), `cjs/${name}.js`);
        this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source: `export * from "${path}";\n` });
      }
    },
  };
}
