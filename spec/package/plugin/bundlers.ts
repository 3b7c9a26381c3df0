import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { run } from "../../../scripts/run.ts";
import { application, plugin, project } from "./project.js";

/**
 * Each function builds a folder's main.js into out/main.mjs with a source map, for Node and for production. It takes:
 *
 * - `options`: the options of the stridewise plugin.
 * - `external`: "name" makes stridewise external, and "packages" uses the tool's broadest rule for externals.
 * - `output`: rollup's output options, for Vite, rollup and rolldown only.
 * - `config`: additions to the tool's config.
 * - `plugins`: other plugins, which come before the stridewise plugin.
 * - `isPlain`: omits the stridewise plugin.
 */
export const bundlers = {
  async vite(root, { external, output, config, ...choices }) {
    const { build } = await import("vite");
    await build({
      root,
      configFile: false,
      logLevel: "error",
      plugins: pluginsFor("vite", root, choices),
      build: {
        outDir: "out",
        sourcemap: true,
        lib: { entry: "main.js", formats: ["es"], fileName: (_, name) => `${name}.mjs` },
        rolldownOptions: { external: ROLLUP_RULES[external], output },
      },
      ...config,
    });
  },

  async rollup(root, { external, output, config, ...choices }) {
    const { rollup } = await import("rollup");
    const { nodeResolve } = await import("@rollup/plugin-node-resolve");
    // A library that bundles no packages needs no resolver plugin.
    const plugins = [...pluginsFor("rollup", root, choices), external !== "name" && nodeResolve()];
    await writeWith(rollup, root, output, { plugins, external: ROLLUP_RULES[external], ...config });
  },

  async rolldown(root, { external, output, config, ...choices }) {
    const { rolldown } = await import("rolldown");
    const resolve = { conditionNames: ["import", "production"] };
    await writeWith(rolldown, root, output, {
      plugins: pluginsFor("rolldown", root, choices),
      external: ROLLUP_RULES[external],
      resolve,
      ...config,
    });
  },

  async esbuild(root, { external, config, ...choices }) {
    const { build } = await import("esbuild");
    await build({
      entryPoints: [join(root, "main.js")],
      outfile: join(root, "out/main.mjs"),
      bundle: true,
      format: "esm",
      platform: "node",
      conditions: ["production"],
      sourcemap: true,
      plugins: pluginsFor("esbuild", root, choices),
      ...{
        name: { packages: "external" },
        packages: { external: ["stridewise", join(project(), "node_modules/*"), "#*"] },
      }[external],
      ...config,
    });
  },

  webpack: async (root, choices) => runWebpack((await import("webpack")).default, "webpack", root, choices),

  rspack: async (root, choices) => runWebpack((await import("@rspack/core")).rspack, "rspack", root, choices),
};

/** Builds a new application. The result's `code` has the text of every script in the output. */
export async function build(name, files, choices = {}) {
  const root = application(files, choices.home);
  await bundlers[name](root, choices);
  const out = join(root, "out");
  const scripts = readdirSync(out, { recursive: true }).filter((file) => /\.m?js$/.test(file));
  return { root, out, code: scripts.map((file) => readFileSync(join(out, file), "utf8")).join("\n") };
}

/** Runs what `build` wrote. */
export const outputOf = (out) => run(process.execPath, ["--enable-source-maps", "main.mjs"], out);

function pluginsFor(name, root, { options, plugins = [], isPlain }) {
  return isPlain ? plugins : [...plugins, plugin(dirname(root))[name](options)];
}

const ANY_PACKAGE = /^[^./]|node_modules/;
const ROLLUP_RULES = { name: ["stridewise"], packages: ANY_PACKAGE };
const WEBPACK_RULES = {
  name: ["stridewise"],
  packages: [/node_modules/, ({ request }, answer) => answer(null, ANY_PACKAGE.test(request) ? request : undefined)],
};

async function writeWith(bundle, root, output, options) {
  const onwarn = ({ code, message }) => {
    if (code !== "CIRCULAR_DEPENDENCY") throw new Error(message);
  };
  const build = await bundle({ input: join(root, "main.js"), onwarn, ...options });
  await build.write({ dir: join(root, "out"), entryFileNames: "[name].mjs", sourcemap: true, ...output });
  await build.close();
}

async function runWebpack(webpack, name, root, { external, config, ...choices }) {
  const stats = await promisify(webpack)({
    mode: "production",
    context: root,
    entry: "./main.js",
    devtool: "source-map",
    plugins: pluginsFor(name, root, choices),
    externals: WEBPACK_RULES[external],
    externalsType: "module",
    experiments: { outputModule: true },
    output: { path: join(root, "out"), filename: "main.mjs", module: true },
    ...config,
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
}
