// docs.spec.ts checks the results of the code in docs/files.md. This checks that its early exits leave no file open.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fromRoot } from "../../scripts/files.ts";
import { runSnippet } from "../docs/runSnippet.js";
import { openSampleFiles } from "../docs/sampleFiles.js";
import { blocksIn } from "../docs/snippets.js";
import { describe } from "../support/describe.js";

describe("the code in docs/files.md", (test) => {
  for (const { line, code } of blocksIn(readFileSync(fromRoot("docs/files.md"), "utf8"))) {
    test(`leaves no file open: line ${line}`, async () => {
      await runSnippet(code);
      // A Node stream closes its file a little after it is destroyed.
      for (let tries = 0; tries < 200 && (await openSampleFiles()).length > 0; tries++) await sleep(10);
      assert.deepEqual(await openSampleFiles(), []);
    });
  }
});
