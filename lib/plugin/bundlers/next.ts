import { isPromise } from "node:util/types";
import { fail, isIterable } from "../../core/checks.js";
import { NAMES_LIBRARY } from "../files.js";
import { createPlugin } from "../hooks.js";
import { checkPluginOptions, listOf, type PluginOptions } from "../options.js";
import { loadPeers } from "../peers.js";
import { MODULES } from "./helpers.js";
import { SCRIPT_URL } from "./nextAssets.js";
import { toLoaderOptions } from "./nextLoader.js";

const NAME = "stridewise.next";

/** Turbopack also matches the name from a rule's `as`, so this covers the output of other loaders, such as MDX. */
const SCRIPTS = "*.{cjs,cts,js,jsx,mjs,mts,ts,tsx}";

/** The parts of the config that the plugin extends. */
interface NextConfig {
  readonly webpack?: ((config: { plugins: unknown[] }, context: unknown) => unknown) | null;
  readonly turbopack?: { readonly rules?: Readonly<Record<string, unknown>> };
}

/** Returns a config in the form that it was given: an object, a promise of one, or a function that returns either. */
export function withPlugin(config: unknown, options: PluginOptions = {}): unknown {
  checkPluginOptions(NAME, options);
  loadPeers();
  const extend = (given: unknown): unknown => (isPromise(given) ? given.then(extend) : extended(given, options));
  if (typeof config !== "function") return extend(config);
  return (...args: unknown[]) => extend(Reflect.apply(config, undefined, args));
}

function extended(config: unknown, options: PluginOptions): NextConfig {
  checkConfig(config);
  const { webpack, turbopack } = config;
  return {
    ...config,
    webpack(webpackConfig, context) {
      webpackConfig.plugins.push(createPlugin("webpack", options));
      return webpack ? webpack.call(this, webpackConfig, context) : webpackConfig;
    },
    // Next.js sets `TURBOPACK` before it reads the config, and uses it to detect the bundler too.
    ...(process.env.TURBOPACK && { turbopack: { ...turbopack, rules: withRule(turbopack?.rules, options) } }),
  };
}

/**
 * Adds our rule last, so that it receives the output of the user's loaders, and no file that they treat as text or an
 * asset.
 */
function withRule(
  rules: Readonly<Record<string, unknown>> | undefined,
  options: PluginOptions,
): Record<string, unknown> {
  const isRelevant = { any: [{ content: NAMES_LIBRARY }, { content: SCRIPT_URL }] };
  const needsPackages = options.report === true || listOf(options.include).length > 0;
  const rule = {
    condition: needsPackages ? isRelevant : { all: [{ not: "foreign" }, isRelevant] },
    loaders: [{ loader: `${MODULES}plugin/bundlers/nextLoader.js`, options: toLoaderOptions(options) }],
  };
  return { ...rules, [SCRIPTS]: [rules?.[SCRIPTS] ?? [], rule].flat() };
}

function checkConfig(config: unknown): asserts config is NextConfig {
  if (typeof config !== "object" || config === null || isIterable(config))
    fail(TypeError, NAME, "nextConfig", "an object, a promise of one, or a function that gives either", config);
  for (const key of ["include", "exclude", "report"]) {
    if (key in config) throw new TypeError(`${NAME}: ${key} belongs in the second argument, after the Next.js config`);
  }
  const { webpack } = config as NextConfig;
  if (webpack != null && typeof webpack !== "function")
    fail(TypeError, NAME, "nextConfig.webpack", "a function", webpack);
}
