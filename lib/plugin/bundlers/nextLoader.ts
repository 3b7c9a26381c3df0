// Turbopack has no plugins. It runs this loader in separate processes, and sends it the options as JSON.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ASSET, vetoFor } from "../files.js";
import { rewriteModule } from "../module.js";
import { listOf, type FilePatterns, type PluginOptions } from "../options.js";
import { reporterFor } from "../report.js";
import { markAssets } from "./nextAssets.js";
import { helpersByLink, PACKAGE } from "./nextHelpers.js";

type Pattern = string | { readonly source: string; readonly flags: string };

interface LoaderOptions {
  readonly include: readonly Pattern[];
  readonly exclude: readonly Pattern[];
  readonly report: boolean;
  /** Turbopack reuses cached output for as long as the options are unchanged, even after an upgrade. */
  readonly cacheKey: string | number;
}

interface LoaderContext {
  readonly resource: string;
  readonly resourcePath: string;
  getOptions(): LoaderOptions;
  addDependency(path: string): void;
  callback(error: null, code: string, map?: object): void;
}

export function toLoaderOptions({ include, exclude, report = false }: PluginOptions): LoaderOptions {
  if (typeof report === "function") {
    throw new TypeError(
      "stridewise.next: report cannot be a function under Turbopack, whose loaders run in other processes; " +
        "use report: true, or run Next.js with --webpack",
    );
  }
  const { version } = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")) as { version: string };
  // A report must cover the whole build, so it bypasses the cache.
  return { include: encode(include), exclude: encode(exclude), report, cacheKey: report ? Date.now() : version };
}

function encode(patterns: FilePatterns | undefined): Pattern[] {
  return listOf(patterns).map((each) => (typeof each === "string" ? each : { source: each.source, flags: each.flags }));
}

function decode(patterns: readonly Pattern[]): FilePatterns {
  return patterns.map((each) => (typeof each === "string" ? each : new RegExp(each.source, each.flags)));
}

/** Shared by the process, so that a component built for both the server and the browser is printed once. */
const printer = reporterFor(true);

export default function loader(this: LoaderContext, source: string): void {
  const { resource, resourcePath } = this;
  if (ASSET.test(resource)) {
    this.callback(null, source);
    return;
  }
  const { include, exclude, report } = this.getOptions();
  const veto = vetoFor({ include: decode(include), exclude: decode(exclude) })(resource);
  const code = markAssets(source, resourcePath, (path) => this.addDependency(path));
  const output = rewriteModule(code, resource, report ? printer : undefined, veto, helpersByLink(resourcePath));
  // Turbopack ignores a map without `file`. It passes no map from one rule to the next, so there is none to merge.
  this.callback(null, output?.code ?? code, output && Object.assign(output.map, { file: resourcePath }));
}
