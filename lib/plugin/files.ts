import { listOf, type PluginOptions } from "./options.js";

export const SCRIPT = /\.[cm]?[jt]sx?$/;
const COMPONENT = /\.(vue|svelte|astro|mdx)$/;

/** An import of a file's text or address, as in "./example.js?raw". */
const ASSET = /\?(.*&)?(raw|url)\b/;

/** A module's id is its file's path, and maybe a query, as in "App.vue?vue&type=script&lang.ts". */
export function pathOf(id: string): string {
  return id.replace(/\?.*/, "");
}

export function fileFilter({ include, exclude }: PluginOptions): Record<"include" | "exclude", (string | RegExp)[]> {
  const isChosen = listOf(include).length > 0;
  return {
    include: (isChosen ? listOf(include) : [SCRIPT, COMPONENT]).flatMap(withAnyQuery),
    exclude: [ASSET, ...(isChosen ? [] : [/\/node_modules\//]), ...listOf(exclude).flatMap(withAnyQuery)],
  };
}

/** Users write patterns for paths, and the bundler matches them against ids. */
function withAnyQuery(pattern: string | RegExp): (string | RegExp)[] {
  if (typeof pattern === "string") return [pattern, `${pattern}[?]*`];
  return [new RegExp(pattern.source.replaceAll(/(?<!\\)\$(?=$|[|)])/g, "(?:\\?.*)?$"), pattern.flags)];
}
