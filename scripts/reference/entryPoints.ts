import { resolve } from "node:path";
import type { Application, DocumentationEntryPoint } from "typedoc";
import ts from "typescript";
import { withInheritedDocs } from "../build/asyncDocs.mjs";
import { fromRoot } from "../files.ts";

/** The entry points of typedoc.json, in a program where the async operations have their inherited doc comments. */
export function entryPointsOf({ options, logger }: Application): DocumentationEntryPoint[] {
  const compilerOptions = options.getCompilerOptions(logger);
  const host = ts.createCompilerHost(compilerOptions);
  host.readFile = (path) => {
    const text = ts.sys.readFile(path);
    return text && resolve(path).startsWith(fromRoot("lib/async/")) ? withInheritedDocs(text) : text;
  };
  const program = ts.createProgram(options.getFileNames(), compilerOptions, host);
  // Each entry names itself with `@module`.
  return options
    .getValue("entryPoints")
    .map((path) => ({ displayName: path, program, sourceFile: program.getSourceFile(path)! }));
}
