import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";
import { HELPERS, helpersFrom, MODULES } from "./helpers.js";

export const PACKAGE = resolve(MODULES, "../..");

/**
 * Turbopack reads outside its root only through a symlink, such as one to pnpm's global store. So the path goes through
 * the link by which `file` finds the package, if there is one.
 */
export function helpersByLink(file: string): string {
  const folders = createRequire(file).resolve.paths("stridewise") ?? [];
  const link = folders
    .map((folder) => join(folder, "stridewise"))
    .find((path) => existsSync(path) && realpathSync(path) === PACKAGE);
  return helpersFrom(file, link && join(link, relative(PACKAGE, HELPERS)));
}
