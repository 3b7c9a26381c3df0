import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { parseCases, replayCase } from "../rust/replay.js";
import { describe } from "../support/describe.js";
import { built, remembering } from "./built.js";

describe("the build plugin", (test) => {
  test("does what Rust's iterators do", () => {
    const cases = parseCases(readFileSync(new URL("../rust/cases.jsonl", import.meta.url), "utf8"));
    assert.equal(cases.length, 1500);
    for (const testCase of cases) replayCase(remembering, testCase, (source, ...steps) => built(...steps)(source));
  });
});
