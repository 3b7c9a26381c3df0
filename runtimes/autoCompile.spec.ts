import assert from "node:assert/strict";
import { findNode } from "../scripts/nodes.mjs";
import { run } from "../scripts/run.ts";
import { COMPILED, hotProgram, IMPORT, PLAIN, REQUIRE } from "../spec/package/hotProgram.js";
import { project, write } from "../spec/package/installed.js";
import { describe } from "../spec/support/describe.js";
import { runInChromium, STRICT_POLICY } from "./chromium.js";
import { tool } from "./tools.js";

const COMMANDS = {
  "Node 24": [findNode(24)],
  Bun: [tool(".bin/bun"), "--no-install"],
  Deno: [tool(".bin/deno"), "run", "--no-lock", "--allow-read"],
};

/** Gives what the hot program printed, and the violations before and after a request to compile. */
const PAGE = `
  import { autoCompile } from "stridewise/compile";
  import "stridewise/async";
  import "stridewise/testing";
  const results = [];
  let violations = 0;
  document.addEventListener("securitypolicyviolation", () => violations++);
  const countViolations = () => new Promise((resolve) => setTimeout(() => resolve(violations), 200));
  console.log = (text) => results.push(text);
  ${hotProgram(IMPORT)}
  results.push(await countViolations(), autoCompile(true), await countViolations());
  document.body.appendChild(document.createElement("output")).textContent = JSON.stringify(results);`;

describe("autoCompile in the prebuilt files", (test) => {
  for (const [engine, [program, ...flags]] of Object.entries(COMMANDS)) {
    for (const [file, load] of Object.entries({ "hot.mjs": IMPORT, "hot.cjs": REQUIRE })) {
      test(`is on where ${engine} runs ${file}`, () => {
        assert.equal(run(program, [...flags, write(file, hotProgram(load))], project()).trim(), COMPILED);
      });
    }
  }

  test("is off in a page, until the page asks", async () => {
    assert.deepEqual(await runInChromium([], {}, write("hot.js", PAGE)), [PLAIN, 0, true, 0]);
  });

  test("breaks a page's strict policy only when the page asks", async () => {
    assert.deepEqual(await runInChromium([], STRICT_POLICY, write("hot.js", PAGE)), [PLAIN, 0, false, 1]);
  });
});
