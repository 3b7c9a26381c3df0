// The loops import their helpers by path from dist/module/. So a bundle that also includes the engine has only one copy
// of each helper, and `external: ["stridewise"]` does not match them. Each bundler's file here guards against broader
// rules.
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** The folder dist/module/. */
export const MODULES = withSlashes(fileURLToPath(new URL("../..", import.meta.url)));

export const HELPERS = `${MODULES}plugin/runtime/index.js`;

/**
 * A relative path to the helpers. Turbopack cannot resolve an absolute path, and Bun would put one into its source
 * maps.
 */
export function helpersFrom(file: string, helpers = HELPERS): string {
  const path = withSlashes(relative(dirname(file), helpers));
  // On Windows, no relative path leads to another drive.
  return isAbsolute(path) || path.startsWith("../") ? path : `./${path}`;
}

/** Whether an import is a loop's import of the helpers, or an import between the library's own modules. */
export function isInternal(specifier: string, importer: string | null | undefined): boolean {
  if (withSlashes(specifier) === HELPERS) return true;
  // rolldown passes a null importer when another plugin resolves an id itself.
  return withSlashes(importer ?? "").startsWith(MODULES) && !specifier.startsWith("node:");
}

/** Resolves an internal import, following the `imports` of package.json, for cases where the bundler would not. */
export function locate(specifier: string, importer: string, isProduction: boolean): string {
  const folder = /^#advice\/(.*)/.exec(specifier)?.[1];
  if (folder === undefined) return resolve(dirname(importer), specifier);
  return join(MODULES, folder, isProduction ? "advice.production.js" : "advice.js");
}

/** Mirrors the `sideEffects` of package.json. */
export function hasSideEffects(path: string): boolean {
  return /\/(index|protocol)\.js$/.test(path);
}
