// The loops import their helpers from the files that bundlers get, by path. So a bundle that also holds the engine has
// each helper once, and `external: ["stridewise"]` does not match them. This file keeps wider rules off them too.
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { UnpluginOptions } from "unplugin";

type Hook<K extends keyof UnpluginOptions> = NonNullable<UnpluginOptions[K]>;

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

const MODULES = withSlashes(fileURLToPath(new URL("..", import.meta.url)));

/** Changes with each release, so that a bundler's cache does not keep loops that need the helpers of another. */
export const MANIFEST = join(MODULES, "../../package.json");

export const HELPERS = `${MODULES}plugin/runtime/index.js`;

/** Whether an import leads to a helper: it is that of the loops, or one between the library's own modules. */
function isInternal(specifier: string, importer: string | undefined): boolean {
  if (withSlashes(specifier) === HELPERS) return true;
  return withSlashes(importer ?? "").startsWith(MODULES) && !specifier.startsWith("node:");
}

/** Follows such an import as the `imports` of package.json say, for when the bundler would not. */
function locate(specifier: string, importer: string, isProduction: boolean): string {
  const folder = /^#advice\/(.*)/.exec(specifier)?.[1];
  if (folder === undefined) return resolve(dirname(importer), specifier);
  return join(MODULES, folder, isProduction ? "advice.production.js" : "advice.js");
}

/** The part of the input options that Vite, rollup and rolldown have in common. */
interface RollupOptions {
  external?: string | RegExp | (string | RegExp)[] | IsExternal | undefined;
}

type IsExternal = (specifier: string, importer: string | undefined, isResolved: boolean) => unknown;

export function keepHelpersInRollup<T extends RollupOptions>(options: T): T {
  const { external } = options;
  if (!external) return options;
  const isExternal: IsExternal =
    typeof external === "function"
      ? external
      : (specifier) =>
          [external].flat().some((rule) => (typeof rule === "string" ? rule === specifier : specifier.match(rule)));
  const guarded: IsExternal = (...args) => !isInternal(args[0], args[1]) && Boolean(isExternal(...args));
  return { ...options, external: guarded };
}

/** rollup itself reads no package.json, and a library may be built without the plugin that does. */
export const resolveAdvice: Hook<"rollup">["resolveId"] = async function (specifier, importer) {
  if (!importer || !specifier.startsWith("#") || !isInternal(specifier, importer)) return null;
  return (await this.resolve(specifier, importer, { skipSelf: true })) ?? locate(specifier, importer, false);
};

export const keepHelpersInEsbuild: NonNullable<Hook<"esbuild">["setup"]> = (build) => {
  const { bundle, external = [], conditions = [] } = build.initialOptions;
  if (!bundle) throw new Error("stridewise/plugin needs bundle: true, to put the loops' helpers into the output");
  // Only a wildcard, as in "./node_modules/*", can match them, and this hook slows every import.
  if (!external.some((rule) => rule.includes("*"))) return;
  build.onResolve({ filter: /./ }, ({ path, importer }) => {
    if (!isInternal(path, importer)) return undefined;
    const sideEffects = /\/(index|protocol)\.js$/.test(path);
    return { path: locate(path, importer, conditions.includes("production")), sideEffects };
  });
};

interface WebpackImport {
  readonly context: string;
  readonly request: string;
  readonly contextInfo: { readonly issuer: string };
}

type Answer = (error?: null, external?: string) => void;

export function keepHelpersInWebpack({ options }: { options: { externals?: unknown } }): void {
  if (!options.externals) return;
  options.externals = [options.externals].flat().map((rule) => {
    if (!(rule instanceof RegExp) && typeof rule !== "function") return rule;
    return (imported: WebpackImport, answer: Answer): unknown => {
      const { context, request, contextInfo } = imported;
      if (isInternal(request, contextInfo.issuer)) return Promise.resolve();
      if (rule instanceof RegExp) return Promise.resolve(request.match(rule) ? request : undefined);
      // webpack tells its older form of the function, which webpack-node-externals has, by the number of parameters.
      return Reflect.apply(rule, undefined, rule.length === 3 ? [context, request, answer] : [imported, answer]);
    };
  });
}
