import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { describe } from "../support/describe.js";

describe("with every pipeline compiled at once", (test) => {
  const suites = {
    "the laws hold": "^laws.(laws|randomPipelines|badInput)\\..*spec\\.ts$",
    "the library does what Rust's iterators do": "^rust.*\\.spec\\.ts$",
    "the sync operations pass their own specs": "^(core|sources|stages|consumers|handles).*(?<!slow)\\.spec\\.ts$",
  };
  for (const [title, pattern] of Object.entries(suites)) {
    test(title, () => {
      const imports = ["--import", "tsx", "--import", "./spec/compile/compileAtOnce.ts"];
      const env = { ...process.env, COMPILE_AT_ONCE: "1", NO_COLOR: "1", FORCE_COLOR: "0" };
      const command = [...imports, "node_modules/uvu/bin.js", "spec", pattern];
      const { status, stdout, stderr } = spawnSync(process.execPath, command, { env, encoding: "utf8" });
      assert.equal(status, 0, stdout.slice(Math.max(0, stdout.indexOf("FAIL"))).slice(0, 4000) + stderr);
      assert.match(stdout, /Total: +([1-9]\d*)\s+Passed: +\1\n/);
    });
  }
});
