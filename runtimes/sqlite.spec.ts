import assert from "node:assert/strict";
import { findNode } from "../scripts/nodes.mjs";
import { run } from "../scripts/run.ts";
import { describe } from "../spec/support/describe.js";

describe("node:sqlite, on Node 24", (test) => {
  test("is read by the paged sources", () => {
    const output = run(findNode(24), ["--import", "tsx", "spec/paging/sqlite.node24.ts"]);
    assert.match(output, /Total: +([1-9]\d*)\s+Passed: +\1\n/);
  });
});
