import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transform } from "../../lib/plugin/rewriting/transform.js";
import { fromRoot, temporaryFolder } from "../../scripts/files.ts";
import { runSnippet } from "../docs/runSnippet.js";
import { readEntries, toModule } from "../docs/scope.js";
import { allSnippets } from "../docs/snippets.js";
import { describe } from "../support/describe.js";
import { readConfig } from "../support/typeCheck.js";

const HELPERS = pathToFileURL(fromRoot("lib/plugin/runtime/index.ts")).href;

describe("the code in the docs, after the plugin", (test) => {
  const entries = readEntries(readConfig().options);
  // The folder must be inside the project, so that imports resolve.
  const folder = temporaryFolder(fromRoot(".build"));
  let [files, loops] = [0, 0];

  function load(code) {
    const { findings, output } = transform(code, "snippet.js", HELPERS);
    loops += findings.filter(({ reason }) => !reason).length;
    const path = join(folder, `${files++}.mjs`);
    writeFileSync(path, output?.code ?? code);
    return import(pathToFileURL(path).href);
  }

  for (const snippet of allSnippets().filter(({ path }) => !path.startsWith("lib/async/"))) {
    test(`${snippet.path}:${snippet.line}`, () => runSnippet(toModule(snippet, entries), load));
  }

  test("has many loops", () => assert.ok(loops >= 100, `It has ${loops}.`));
});
