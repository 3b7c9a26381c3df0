import type { SourceMap } from "magic-string";
import { HELPERS } from "./bundlers/helpers.js";
import { pathOf } from "./files.js";
import { placeInSource } from "./places.js";
import type { Reporter } from "./report.js";
import { findPipelines, transform } from "./rewriting/transform.js";

/**
 * Rewrites one module and reports on it, for any bundler. Returns `undefined` if nothing changes.
 *
 * @param id The file's absolute path, with an optional query.
 * @param veto A reason not to rewrite the module. If it is given, the module is only reported.
 */
export function rewriteModule(
  code: string,
  id: string,
  reporter: Reporter | undefined,
  veto?: string,
  helpers = HELPERS,
): { code: string; map: SourceMap } | undefined {
  // vue-loader sends a component's script through the loaders twice.
  if (code.includes(helpers)) return undefined;
  if (veto !== undefined) {
    reporter?.add(id, placeInSource(findPipelines(code, id, veto), code, pathOf(id)));
    return undefined;
  }
  const { findings, output } = transform(code, id, helpers);
  reporter?.add(id, placeInSource(findings, code, pathOf(id)));
  return output;
}
