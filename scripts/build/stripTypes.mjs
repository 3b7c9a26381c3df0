import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { transform } from "esbuild";

/** Turns lib/ into JavaScript as the tests' loader does. Names stay, and comments but for `@__PURE__` go. */
export function stripTypes() {
  const tsconfigRaw = readFileSync("tsconfig.json", "utf8");
  return {
    name: "strip-types",
    resolveId: (path, importer) =>
      importer && path.startsWith(".") ? resolve(dirname(importer), path.replace(/\.js$/, ".ts")) : null,
    async transform(source, sourcefile) {
      const options = { loader: "ts", target: "es2022", charset: "utf8", sourcefile, tsconfigRaw };
      return (await transform(source, options)).code;
    },
  };
}
