import { isRegExp } from "node:util/types";
import { checkOptions } from "../common/checks/options.js";
import { fail } from "../core/checks.js";

/** Globs, which start at the working directory, or regular expressions, which see the whole path. */
export type FilePatterns = string | RegExp | readonly (string | RegExp)[];

/** What became of one pipeline, or of another use of the library, such as `peekable` or a re-export. */
export interface PipelineReport {
  /** The file's absolute path. */
  readonly file: string;
  /** Where it starts. Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  /** Whether it has become a loop. If every entry of a build has, the bundle holds no engine. */
  readonly fused: boolean;
  /** If not, why. */
  readonly reason: string | undefined;
}

/** The options of the plugin, for any bundler. */
export interface PluginOptions {
  /** The files to rewrite. By default, every script and component outside `node_modules`. */
  readonly include?: FilePatterns | undefined;
  /** The files to leave alone. */
  readonly exclude?: FilePatterns | undefined;
  /** `true` prints each use that was left to the library, and the totals. A function gets the fused ones too. */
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
