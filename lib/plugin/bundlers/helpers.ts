// The loops import their helpers by path, from the files that bundlers get. So a bundle that also holds the engine has
// each helper once, and `external: ["stridewise"]` does not match them. The files beside this one keep wider rules off.
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** The folder dist/module/. */
export const MODULES = withSlashes(fileURLToPath(new URL("../..", import.meta.url)));

export const HELPERS = `${MODULES}plugin/runtime/index.js`;

/** For Turbopack, which resolves no absolute path, and for Bun, which puts the rewritten text into its source maps. */
export function helpersFrom(file: string, helpers = HELPERS): string {
  const path = withSlashes(relative(dirname(file), helpers));
  // On Windows, no relative path leads to another drive.
  return isAbsolute(path) || path.startsWith("../") ? path : `./${path}`;
}

/** Whether an import leads to a helper: it is that of the loops, or one between the library's own modules. */
export function isInternal(specifier: string, importer: string | null | undefined): boolean {
  if (withSlashes(specifier) === HELPERS) return true;
  // Where another plugin resolves an id by itself, rolldown's importer is null.
  return withSlashes(importer ?? "").startsWith(MODULES) && !specifier.startsWith("node:");
}

/** Follows such an import as the `imports` of package.json say, for when the bundler would not. */
export function locate(specifier: string, importer: string, isProduction: boolean): string {
  const folder = /^#advice\/(.*)/.exec(specifier)?.[1];
  if (folder === undefined) return resolve(dirname(importer), specifier);
  return join(MODULES, folder, isProduction ? "advice.production.js" : "advice.js");
}

/** As the `sideEffects` of package.json say. */
export function hasSideEffects(path: string): boolean {
  return /\/(index|protocol)\.js$/.test(path);
}
