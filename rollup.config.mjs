import { rmSync } from "node:fs";
import typescript from "@rollup/plugin-typescript";

const entries = ["index", "protocol", "compile/index", "async/index", "testing/index", "files/index"].map(
  (name) => `lib/${name}.ts`,
);

rmSync("dist", { recursive: true, force: true });

/** Tells Node and TypeScript that the `.js` and `.d.ts` files of this folder are CommonJS. */
const markCommonJs = {
  name: "mark-commonjs",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
  },
};

export default ["esm", "cjs"].map((format) => ({
  input: entries,
  external: /^node:/,
  output: {
    dir: `dist/${format}`,
    format,
    preserveModules: true,
    preserveModulesRoot: "lib",
    sourcemap: true,
    generatedCode: "es2015",
  },
  plugins: [
    typescript({ noEmit: false, noEmitOnError: true, declaration: true, rootDir: "lib", outDir: `dist/${format}` }),
    format === "cjs" && markCommonJs,
  ],
}));
