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

/** Cuts the advice from each `// throws` claim, because production builds omit it. */
const withoutAdvice = (code) => code.replaceAll(/(\/\/ throws \w+: .*?); .*/g, "$1…");

/** Moves code that awaits into a function. For a top-level `await`, webpack adds a `try` that prevents all inlining. */
function withoutTopLevelAwait(code) {
  if (!/\bawait\b/.test(code)) return code;
  const imports = /^import .*$/gm;
  const body = code.replaceAll(imports, "").replaceAll(/^export (\{\};)?/gm, "");
  return `${code.match(imports)?.join("\n") ?? ""}\nglobalThis.__finished = (async () => {${body}})();`;
}

/**
 * Builds each snippet in the docs as a separate application, and runs it. Minifiers inline the most when each function
 * is used only once, so a single combined application would prove little.
 */
export function describeExamples(tool, build, { isProduction = false } = {}) {
  const entries = readEntries(readConfig().options);
  // Snippets that import the plugin are bundler configs, which are never bundled.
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
