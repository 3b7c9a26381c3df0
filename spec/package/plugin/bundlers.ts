import { join } from "node:path";
import { promisify } from "node:util";
import { plugin, project } from "./project.js";

/**
 * Each builds a folder's main.js into out/main.mjs with a source map, for Node and for production. `options` are the
 * plugin's. `external` is "name" to leave stridewise out of the bundle, or "packages" for the tool's widest such rule.
 * The first three also take rollup's `output`.
 */
export const bundlers = {
  async vite(root, { options, external, output }) {
    const { build } = await import("vite");
    await build({
      root,
      configFile: false,
      logLevel: "error",
      plugins: [plugin().vite(options)],
      build: {
        outDir: "out",
        sourcemap: true,
        lib: { entry: "main.js", formats: ["es"], fileName: (_, name) => `${name}.mjs` },
        rolldownOptions: { external: ROLLUP_RULES[external], output },
      },
    });
  },

  async rollup(root, { options, external, output }) {
    const { rollup } = await import("rollup");
    const { nodeResolve } = await import("@rollup/plugin-node-resolve");
    // A library that bundles no package needs no plugin to find one.
    const plugins = [plugin().rollup(options), external !== "name" && nodeResolve()];
    await writeWith(rollup, root, output, { plugins, external: ROLLUP_RULES[external] });
  },

  async rolldown(root, { options, external, output }) {
    const { rolldown } = await import("rolldown");
    const resolve = { conditionNames: ["import", "production"] };
    await writeWith(rolldown, root, output, {
      plugins: [plugin().rolldown(options)],
      external: ROLLUP_RULES[external],
      resolve,
    });
  },

  async esbuild(root, { options, external }) {
    const { build } = await import("esbuild");
    await build({
      entryPoints: [join(root, "main.js")],
      outfile: join(root, "out/main.mjs"),
      bundle: true,
      format: "esm",
      platform: "node",
      conditions: ["production"],
      sourcemap: true,
      plugins: [plugin().esbuild(options)],
      ...{
        name: { packages: "external" },
        packages: { external: ["stridewise", join(project(), "node_modules/*"), "#*"] },
      }[external],
    });
  },

  webpack: async (root, choices) => runWebpack((await import("webpack")).default, plugin().webpack, root, choices),

  rspack: async (root, choices) => runWebpack((await import("@rspack/core")).rspack, plugin().rspack, root, choices),
};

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

async function runWebpack(webpack, makePlugin, root, { options, external }) {
  const stats = await promisify(webpack)({
    mode: "production",
    context: root,
    entry: "./main.js",
    devtool: "source-map",
    plugins: [makePlugin(options)],
    externals: WEBPACK_RULES[external],
    externalsType: "module",
    experiments: { outputModule: true },
    output: { path: join(root, "out"), filename: "main.mjs", module: true },
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
}
