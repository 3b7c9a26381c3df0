import { listOf, type PluginOptions } from "./options.js";
import { loadPeers } from "./peers.js";

export const SCRIPT = /\.[cm]?[jt]sx?$/;
const COMPONENT = /\.(vue|svelte|astro|mdx)$/;
const PACKAGE = /\/node_modules\//;

/** An import of a file's text or address, as in "./example.js?raw". */
export const ASSET = /\?(.*&)?(raw|url)\b/;

/** The esbuild loaders and rolldown module types that treat a file as code. The others ship it as data. */
export const CODE_TYPE = /^[jt]sx?$/;

/** A module whose text does not match imports no entry of the library. */
export const NAMES_LIBRARY = /["'`]stridewise["'`/]/;

/** The specifier of an entry that includes the engine. */
export const ENGINE_ENTRY = /^stridewise$|^stridewise\/(?!protocol$|package\.json$)/;

type Patterns = (string | RegExp)[];

/** A module's id is its file's path with an optional query, as in "App.vue?vue&type=script&lang.ts". */
export function pathOf(id: string): string {
  return id.replace(/\?.*/, "");
}

/** The modules to rewrite, as a bundler's filter. */
export function fileFilter({ include, exclude }: PluginOptions): Record<"include" | "exclude", Patterns> {
  const isChosen = listOf(include).length > 0;
  return {
    include: (isChosen ? listOf(include) : [SCRIPT, COMPONENT]).flatMap(withAnyQuery),
    exclude: [ASSET, ...(isChosen ? [] : [PACKAGE]), ...listOf(exclude).flatMap(withAnyQuery)],
  };
}

/** Returns a function that returns why `fileFilter` excludes a module, or `undefined` if it does not. */
export function vetoFor(options: PluginOptions): (id: string) => string | undefined {
  const isRewritten = matcher(fileFilter(options));
  const isExcluded = matcher({ include: [ASSET, ...listOf(options.exclude).flatMap(withAnyQuery)] });
  const isInPackage = matcher({ include: [PACKAGE] });
  return (id) => {
    if (isRewritten(id)) return undefined;
    if (isExcluded(id)) return "the file is excluded";
    return isInPackage(id) ? "the file is in node_modules, and not in include" : "the file is not in include";
  };
}

/** unplugin exports no matcher. This borrows the one that it applies to a hook's filter when rollup does not. */
function matcher(id: { include: Patterns; exclude?: Patterns }): (id: string) => boolean {
  const hooks = { name: "matcher", load: { filter: { id }, handler: () => "" } };
  const plugin: object = loadPeers().unplugin.createRollupPlugin(() => hooks)(undefined);
  return (id) => (plugin as { load: { handler(id: string): unknown } }).load.handler(id) !== undefined;
}

/** Lets a pattern match an id with a query, since users write patterns for plain paths. */
function withAnyQuery(pattern: string | RegExp): Patterns {
  if (typeof pattern === "string") return [pattern, `${pattern}[?]*`];
  return [new RegExp(pattern.source.replaceAll(/(?<!\\)\$(?=$|[|)])/g, "(?:\\?.*)?$"), pattern.flags)];
}
