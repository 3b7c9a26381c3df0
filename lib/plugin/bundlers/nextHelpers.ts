import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";
import { HELPERS, helpersFrom, MODULES } from "./helpers.js";

export const PACKAGE = resolve(MODULES, "../..");

/** Turbopack leaves its root only by a link, as to pnpm's global store. So the path goes by the file's link, if it has one. */
export function helpersByLink(file: string): string {
  const folders = createRequire(file).resolve.paths("stridewise") ?? [];
  const link = folders
    .map((folder) => join(folder, "stridewise"))
    .find((path) => existsSync(path) && realpathSync(path) === PACKAGE);
  return helpersFrom(file, link && join(link, relative(PACKAGE, HELPERS)));
}
