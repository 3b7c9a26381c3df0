import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { fromRoot } from "../../scripts/files.ts";
import { once, project, write } from "./installed.js";

// Each builder bundles an application's code into a minified ES module. It uses the tool's defaults, except for the
// options needed to keep Node's modules external and to run the result here.

/** The recipes' parsers are external too, as in a server's bundle, because some need Node's modules or are CommonJS. */
const PARSERS = ["csv-parse", "eventsource-parser", "http-link-header"];
const EXTERNAL = new RegExp(`^(node:|${PARSERS.join("|")})`);

/** A folder of the user's project, with the other packages that the docs import. */
export const folder = once(() => {
  const path = join(project(), "examples");
  mkdirSync(join(path, "node_modules"), { recursive: true });
  for (const name of ["p-retry", ...PARSERS])
    symlinkSync(fromRoot("node_modules", name), join(path, "node_modules", name));
  return path;
});

let count = 0;

/** Uses a new file name each time, so that a bundler's cache cannot return an earlier application. */
const save = (application) => write(`application${count++}.js`, application, folder());

export async function withEsbuild(application) {
  const { build } = await import("esbuild");
  const options = { bundle: true, minify: true, format: "esm", external: ["node:*", ...PARSERS], write: false };
  return (await build({ entryPoints: [save(application)], ...options })).outputFiles[0].text;
}

let rollupCache;

export async function withRollup(application) {
  const { rollup } = await import("rollup");
  const { nodeResolve } = await import("@rollup/plugin-node-resolve");
  const { minify } = await import("terser");
  const build = await rollup({
    input: save(application),
    external: EXTERNAL,
    plugins: [nodeResolve()],
    cache: rollupCache,
  });
  rollupCache = build.cache;
  const [{ code }] = (await build.generate({ format: "esm" })).output;
  // Call terser as @rollup/plugin-terser does, but without starting a thread for each application.
  return (await minify(code, { module: true })).code;
}

export async function withVite(application) {
  const { build } = await import("vite");
  const { output } = await build({
    root: folder(),
    configFile: false,
    logLevel: "silent",
    build: { write: false, rolldownOptions: { input: save(application), external: EXTERNAL } },
  });
  return output[0].code;
}

let webpackCompiler;
let webpackEntry;

export async function withWebpack(application) {
  const { default: webpack } = await import("webpack");
  webpackEntry = save(application);
  const path = join(folder(), "webpack");
  webpackCompiler ??= webpack({
    mode: "production",
    entry: () => webpackEntry,
    cache: true,
    externalsPresets: { node: true },
    externals: EXTERNAL,
    externalsType: "commonjs",
    output: { path },
  });
  const stats = await promisify(webpackCompiler.run).call(webpackCompiler);
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  return `import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    ${readFileSync(join(path, "main.js"), "utf8")}`;
}
