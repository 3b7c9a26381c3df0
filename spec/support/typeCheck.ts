import assert from "node:assert/strict";
import ts from "typescript";
import { fromRoot, ROOT } from "../../scripts/files.ts";

/** Returns the compiler options and the files to type-check, apart from lib/. */
export function readConfig() {
  const { config } = ts.readConfigFile(fromRoot("spec/types/tsconfig.json"), ts.sys.readFile);
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(config, ts.sys, fromRoot("spec/types"));
  assertNoDiagnostics(errors);
  return { options, fileNames };
}

const parsed = new Map();

/** Makes a program. `texts` maps paths to contents that are not on disk. Files on disk are parsed once. */
export function createProgram(fileNames, options, texts = new Map()) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, settings) => {
    if (texts.has(path)) return ts.createSourceFile(path, texts.get(path), settings);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, settings));
    return parsed.get(path);
  };
  return ts.createProgram(fileNames, options, host);
}

export function assertCompiles(program, path) {
  const file = program.getSourceFile(path);
  assert.ok(file, `${path} is not in the program.`);
  assertNoDiagnostics([...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
}

function assertNoDiagnostics(diagnostics) {
  const host = { getCanonicalFileName: (path) => path, getCurrentDirectory: () => ROOT, getNewLine: () => "\n" };
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
}
