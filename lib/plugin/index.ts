/**
 * The build plugin, which rewrites sync pipelines into loops.
 *
 * @module stridewise/plugin
 */
import { bunPlugin } from "./bundlers/bun.js";
import { withPlugin } from "./bundlers/next.js";
import { createPlugin } from "./hooks.js";
import type { PluginOptions } from "./options.js";

/** A plugin for Vite, rollup or rolldown. Its hooks are left out, so that these types need no bundler installed. */
interface RollupPlugin {
  name: string;
}

/** A plugin for esbuild or Bun. */
interface EsbuildPlugin {
  name: string;
  setup(build: object): void | Promise<void>;
}

/** A plugin for webpack or Rspack. */
interface WebpackPlugin {
  apply(compiler: object): void;
}

/** A Next.js config. The function type is listed so that an inline config function gets typed parameters. */
type NextConfig = object | ((phase: string, context: { defaultConfig: object }) => object);

/** The functions that create the plugin, one for each bundler. */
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
   * Returns a copy of a Next.js config with the plugin added, for both Turbopack and webpack. The config may be an
   * object, a promise or a function. Under Turbopack, `report` cannot be a function.
   */
  readonly next: <Config extends NextConfig>(nextConfig: Config, options?: PluginOptions) => Config;
}

/**
 * Creates the plugin for a bundler. Results, the order of arguments and callbacks, skips, closing and errors are the
 * same as with `pipe`. You must install `unplugin`, `magic-string`, `oxc-parser` and `@typescript-eslint/scope-manager`
 * yourself.
 *
 * Cost: one parse of each file that mentions "stridewise", at build time.
 *
 * @throws TypeError if an option is unknown or of the wrong type.
 * @throws Error if one of the four packages is missing or too old. The message has the command that installs it.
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
