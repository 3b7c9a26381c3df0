import { pathToFileURL } from "node:url";
import { runSnippet } from "../../docs/runSnippet.js";
import { readEntries, toModule } from "../../docs/scope.js";
import { allSnippets } from "../../docs/snippets.js";
import { describe } from "../../support/describe.js";
import { selected } from "../../support/selected.js";
import { readConfig } from "../../support/typeCheck.js";
import { folder } from "../builders.js";
import { write } from "../installed.js";

let count = 0;

/** Claims only the start of each message, up to its advice. */
const withoutAdvice = (code) => code.replaceAll(/(\/\/ throws \w+: .*?); .*/g, "$1…");

/** Moves code that awaits into a function. For a top-level `await`, webpack adds a `try` that stops all inlining. */
function withoutTopLevelAwait(code) {
  if (!/\bawait\b/.test(code)) return code;
  const imports = /^import .*$/gm;
  const body = code.replaceAll(imports, "").replaceAll(/^export (\{\};)?/gm, "");
  return `${code.match(imports)?.join("\n") ?? ""}\nglobalThis.__finished = (async () => {${body}})();`;
}

/**
 * Builds each piece of code in the docs as an application of its own, and runs it. A minifier inlines most where each
 * function has one use, so one application of them all would prove little.
 */
export function describeExamples(tool, build, { isProduction = false } = {}) {
  const entries = readEntries(readConfig().options);
  // A bundler's config is not bundled.
  const applications = allSnippets().filter(({ code }) => !code.includes('"stridewise/plugin"'));

  async function load(code) {
    globalThis.__finished = undefined;
    await import(pathToFileURL(write(`built${count++}.mjs`, await build(withoutTopLevelAwait(code)), folder())).href);
    await globalThis.__finished;
  }

  describe(`the code in the docs, after ${tool}`, (test) => {
    for (const snippet of selected(applications, ({ path }) => path)) {
      const code = toModule(snippet, entries);
      test(`${snippet.path}:${snippet.line}`, () => runSnippet(isProduction ? withoutAdvice(code) : code, load));
    }
  });
}
