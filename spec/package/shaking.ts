import { readFileSync } from "node:fs";
import { join } from "node:path";
import { project, write } from "./installed.js";

/**
 * Each bundler takes an application's code, and returns `{ code, modules, warnings }`. `modules` lists the package's
 * modules that have code in the bundle, such as "stages/slicing/take".
 */
export const bundlers = { esbuild: withEsbuild, rollup: withRollup, webpack: withWebpack };

async function withEsbuild(application) {
  const { build } = await import("esbuild");
  const { outputFiles, metafile, warnings } = await build({
    entryPoints: [write("application.js", application)],
    bundle: true,
    format: "cjs",
    external: ["node:*"],
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const paths = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  return result(
    outputFiles[0].text,
    paths,
    warnings.map(({ text }) => text),
  );
}

async function withRollup(application) {
  const { rollup } = await import("rollup");
  const { nodeResolve } = await import("@rollup/plugin-node-resolve");
  const warnings = [];
  const build = await rollup({
    input: write("application.js", application),
    external: /^node:/,
    plugins: [nodeResolve()],
    onwarn: ({ message }) => warnings.push(message),
  });
  const [{ code, modules }] = (await build.generate({ format: "cjs" })).output;
  await build.close();
  return result(
    code,
    Object.keys(modules).filter((path) => modules[path].renderedLength > 0),
    warnings,
  );
}

async function withWebpack(application) {
  const { default: webpack } = await import("webpack");
  const path = join(project(), "webpack");
  // webpack drops dead code in its minifier, so list only the modules that survive minifying.
  const options = {
    mode: "production",
    entry: write("application.js", application),
    output: { path },
    externalsPresets: { node: true },
    devtool: "source-map",
  };
  const stats = await new Promise((resolve, reject) => {
    webpack(options, (error, stats) => (error ? reject(error) : resolve(stats)));
  });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  const read = (name) => readFileSync(join(path, name), "utf8");
  return result(read("main.js"), JSON.parse(read("main.js.map")).sources, stats.compilation.warnings.map(String));
}

function result(code, paths, warnings) {
  const modules = paths.flatMap(
    (path) => /stridewise\/dist\/(?:module\/)?(.+?)(\.production)?\.js$/.exec(path)?.[1] ?? [],
  );
  return { code, modules: modules.sort(), warnings };
}
