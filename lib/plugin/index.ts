/**
 * The build plugin, which rewrites sync pipelines into loops.
 *
 * @module stridewise/plugin
 */
import { bunPlugin } from "./bundlers/bun.js";
import { withPlugin } from "./bundlers/next.js";
import { createPlugin } from "./hooks.js";
import type { PluginOptions } from "./options.js";

/** What Vite, rollup and rolldown take. Its hooks are left out, so that these types need no bundler installed. */
interface RollupPlugin {
  name: string;
}

/** What esbuild and Bun take. */
interface EsbuildPlugin {
  name: string;
  setup(build: object): void | Promise<void>;
}

/** What webpack and Rspack take. */
interface WebpackPlugin {
  apply(compiler: object): void;
}

/** A Next.js config. The function is named only to give the parameters of one that is written in place their types. */
type NextConfig = object | ((phase: string, context: { defaultConfig: object }) => object);

/** The plugin's form for each bundler. */
interface Plugins {
  readonly vite: (options?: PluginOptions) => RollupPlugin;
  readonly rollup: (options?: PluginOptions) => RollupPlugin;
  readonly rolldown: (options?: PluginOptions) => RollupPlugin;
  readonly esbuild: (options?: PluginOptions) => EsbuildPlugin;
  readonly webpack: (options?: PluginOptions) => WebpackPlugin;
  readonly rspack: (options?: PluginOptions) => WebpackPlugin;
  /** For `Bun.build`. */
  readonly bun: (options?: PluginOptions) => EsbuildPlugin;
  /**
   * Returns a copy of a Next.js config with the plugin in it, for Turbopack and for webpack. The config may be an object,
   * a promise or a function. Under Turbopack, `report` cannot be a function.
   */
  readonly next: <Config extends NextConfig>(nextConfig: Config, options?: PluginOptions) => Config;
}

/**
 * Makes the plugin for a bundler. Results, the order of arguments and callbacks, skips, closing and errors stay those of
 * `pipe`. It needs `unplugin`, `magic-string`, `oxc-parser` and `@typescript-eslint/scope-manager`, which are not
 * installed with the library.
 *
 * Cost: one parse of each file that names "stridewise", at build time.
 *
 * @throws TypeError if an option is unknown or of the wrong type.
 * @throws Error if one of the four packages is missing or too old, with the command that installs it.
 * @example
 * import stridewise from "stridewise/plugin";
 *
 * export default { plugins: [stridewise.vite({ report: true })] };
 * @category Bundling
 */
const stridewise: Plugins = {
  vite: (options) => createPlugin("vite", options),
  rollup: (options) => createPlugin("rollup", options),
  rolldown: (options) => createPlugin("rolldown", options),
  esbuild: (options) => createPlugin("esbuild", options),
  webpack: (options) => createPlugin("webpack", options),
  rspack: (options) => createPlugin("rspack", options),
  bun: bunPlugin,
  next: (nextConfig, options) => withPlugin(nextConfig, options) as typeof nextConfig,
};

export default stridewise;
