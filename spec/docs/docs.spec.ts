import assert from "node:assert/strict";
import { fromRoot } from "../../scripts/files.ts";
import { describe } from "../support/describe.js";
import { selected } from "../support/selected.js";
import { assertCompiles, createProgram, readConfig } from "../support/typeCheck.js";
import { runSnippet } from "./runSnippet.js";
import { readEntries, toModule } from "./scope.js";
import { allSnippets } from "./snippets.js";

/** The compiler options of a typical user: `strict`, without the extra checks that lib/ uses. */
const options = {
  ...readConfig().options,
  lib: ["lib.esnext.d.ts"],
  noUncheckedIndexedAccess: false,
  noImplicitOverride: false,
  verbatimModuleSyntax: false,
};
const entries = readEntries(options);
const snippets = selected(allSnippets(), ({ path }) => path).map((snippet) => ({
  title: `${snippet.path}:${snippet.line}`,
  file: fromRoot(`${snippet.path}.${snippet.line}.mts`),
  code: toModule(snippet, entries),
}));

describe("the code in the docs", (test) => {
  const texts = new Map(snippets.map(({ file, code }) => [file, code]));
  let program;

  for (const { title, file, code } of snippets) {
    test(title, async () => {
      await runSnippet(code);
      assertCompiles((program ??= createProgram([...texts.keys()], options, texts)), file);
    });
  }

  for (const [specifier, exports] of entries) {
    test(`every function of ${specifier} has an example`, () => {
      const bare = selected(exports, ({ path }) => path).filter((one) => one.isFunction && !one.hasExample);
      assert.deepEqual(
        bare.map(({ name }) => name),
        [],
      );
    });
  }
});
