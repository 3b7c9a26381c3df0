import { isRegExp } from "node:util/types";
import { checkOptions } from "../common/checks/options.js";
import { fail } from "../core/checks.js";

/**
 * Globs, which are relative to the working directory, or regular expressions, which are tested against the whole path.
 */
export type FilePatterns = string | RegExp | readonly (string | RegExp)[];

/** The report's entry for one pipeline, or for another use of the library, such as `peekable` or a re-export. */
export interface PipelineReport {
  /** The file's absolute path. */
  readonly file: string;
  /** The line on which the use starts. Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  /** Whether it was rewritten into a loop. If every entry of a build is fused, the bundle omits the engine. */
  readonly fused: boolean;
  /** Why it was not fused, or `undefined` if it was. */
  readonly reason: string | undefined;
}

/** The options of the plugin, for any bundler. */
export interface PluginOptions {
  /** The files to rewrite. By default, every script and component outside `node_modules`. */
  readonly include?: FilePatterns | undefined;
  /** The files to leave alone. */
  readonly exclude?: FilePatterns | undefined;
  /**
   * `true` prints each use of the library that was not fused, and the totals. A callback receives an entry for each of
   * those uses, and for each fused pipeline.
   */
  readonly report?: boolean | ((entry: PipelineReport) => void) | undefined;
}

export function checkPluginOptions(name: string, options: PluginOptions): void {
  checkOptions(name, options, "{ report: true }");
  const { include, exclude, report = false, ...others } = options;
  for (const key of Object.keys(others)) fail(TypeError, name, "an option", "include, exclude or report", key);
  for (const [key, patterns] of Object.entries({ include, exclude })) {
    for (const pattern of listOf(patterns)) {
      if (typeof pattern !== "string" && !isRegExp(pattern))
        fail(TypeError, name, key, "a glob, a RegExp or an array of those", pattern);
    }
  }
  if (typeof report !== "boolean" && typeof report !== "function")
    fail(TypeError, name, "report", "a boolean or a function", report);
}

export function listOf(patterns: FilePatterns | undefined): (string | RegExp)[] {
  return [patterns ?? []].flat();
}
