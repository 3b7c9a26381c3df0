import { esbuildPlugin } from "./bundlers/esbuild.js";
import { rollupPlugin } from "./bundlers/rollup.js";
import { vitePlugin } from "./bundlers/vite.js";
import { webpackPlugin } from "./bundlers/webpack.js";
import { checkPluginOptions, type PluginOptions } from "./options.js";
import { loadPeers } from "./peers.js";

const PLUGINS = {
  vite: vitePlugin,
  rollup: (options: PluginOptions) => rollupPlugin("rollup", options),
  rolldown: (options: PluginOptions) => rollupPlugin("rolldown", options),
  esbuild: esbuildPlugin,
  webpack: (options: PluginOptions) => webpackPlugin("webpack", options),
  rspack: (options: PluginOptions) => webpackPlugin("rspack", options),
};

type Bundler = keyof typeof PLUGINS;
type PluginFor<B extends Bundler> = ReturnType<(typeof PLUGINS)[B]>;

export function createPlugin<B extends Bundler>(bundler: B, options: PluginOptions = {}): PluginFor<B> {
  checkPluginOptions(`stridewise.${bundler}`, options);
  loadPeers();
  return PLUGINS[bundler](options) as PluginFor<B>;
}
