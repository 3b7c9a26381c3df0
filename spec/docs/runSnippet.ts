import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";
import ts from "typescript";
import { fromRoot, temporaryFolder } from "../../scripts/files.ts";
import { instrument } from "./instrument.js";
import { amongSampleFiles } from "./sampleFiles.js";
import { CLAIM } from "./snippets.js";

const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
let folder;
let count = 0;

/** Runs a snippet, and throws unless every claim in it is reached and is true. `load` runs the transpiled code. */
export async function runSnippet(code, load = importCode) {
  const unchecked = new Set(code.split("\n").flatMap((text, index) => (CLAIM.test(text) ? [index + 1] : [])));
  // Failures are collected instead of thrown, so that a snippet's own `catch` cannot hide them.
  const faults = [];

  function record(line, holds, expected, actual) {
    unchecked.delete(line);
    if (!holds) faults.push(`Line ${line}: expected ${expected}, got ${actual}`);
  }

  globalThis.__claims = {
    gave: (line, actual, expected) => record(line, isDeepStrictEqual(actual, expected), show(expected), show(actual)),
    threw(line, error, expected) {
      const actual = error instanceof Error ? `${error.name}: ${error.message}` : "no error";
      record(line, describes(expected, actual), expected, actual);
    },
  };
  try {
    await amongSampleFiles(() => load(ts.transpileModule(instrument(code), { compilerOptions }).outputText));
  } finally {
    delete globalThis.__claims;
  }
  for (const line of unchecked) faults.push(`Line ${line}: this claim was never checked.`);
  if (faults.length > 0) throw new Error(faults.join("\n"));
}

/** Whether a claim matches an error. It may be the whole text, a prefix with an ellipsis, or only the error's name. */
function describes(claim, error) {
  const start = claim.includes(":") ? /^(.*?) ?(…|\.\.\.)$/.exec(claim)?.[1] : `${claim}:`;
  return claim === error || (start !== undefined && error.startsWith(start));
}

function show(value) {
  return inspect(value, { depth: null });
}

function importCode(code) {
  // The file must be inside the project, so that its imports resolve.
  folder ??= temporaryFolder(fromRoot(".build"));
  const path = join(folder, `${count++}.mjs`);
  writeFileSync(path, code);
  return import(pathToFileURL(path).href);
}
