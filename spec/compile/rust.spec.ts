import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as lib from "stridewise";
import { compile } from "stridewise/compile";
import { parseCases, replayCase } from "../rust/replay.js";
import { describe } from "../support/describe.js";

describe("compile", (test) => {
  test("does what Rust's iterators do", () => {
    const cases = parseCases(readFileSync(new URL("../rust/cases.jsonl", import.meta.url), "utf8"));
    assert.equal(cases.length, 1500);
    for (const testCase of cases) replayCase(lib, testCase, (source, ...steps) => compile(...steps)(source));
  });
});
