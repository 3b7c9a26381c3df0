import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as lib from "stridewise";
import { describe } from "../support/describe.js";
import { parseCases, replayCase } from "./replay.js";

const cases = parseCases(readFileSync(new URL("cases.jsonl", import.meta.url), "utf8"));

function replayAll(chosen, count) {
  assert.equal(chosen.length, count);
  for (const testCase of chosen) replayCase(lib, testCase);
}

describe("what Rust's iterators do", (test) => {
  test("with the core operations", () =>
    replayAll(
      cases.filter(({ core }) => core),
      750,
    ));
  test("with the whole toolkit", () =>
    replayAll(
      cases.filter(({ core }) => !core),
      750,
    ));
});

describe("replayCase", (test) => {
  const sample = {
    source: ["range", 0, 5, 1],
    stages: [["skip", 1]],
    back: true,
    handle: "iter",
    calls: [
      [["next"], 1],
      [["sizeHint"], [3, 3]],
    ],
    end: [["sum"], 9],
  };
  const withHint = (hint) => ({ ...lib, iter: (source) => Object.assign(lib.iter(source), { sizeHint: () => hint }) });

  test("reports a wrong result", () => {
    assert.throws(() => replayCase(lib, { ...sample, calls: [[["next"], null]] }), /call 0 gave 1 and not undefined/);
    assert.throws(() => replayCase({ ...lib, sum: lib.count }, sample), /the consumer gave 3 and not 9/);
  });

  test("reports a hint that is false or loose", () => {
    assert.throws(() => replayCase(withHint([4, 4]), sample), /the hint \[4,4\] for 3 items/);
    assert.throws(() => replayCase(withHint([3, Infinity]), sample), /loose hint/);
  });

  test("reports a missing back end", () => {
    assert.throws(() => replayCase(lib, { ...sample, source: ["generator", [0, 1, 2, 3, 4]] }), /no back end/);
  });

  test("gives `apply` the stages and the consumer as one list", () => {
    const apply = (value, ...steps) => (steps.length > 1 && steps.at(-1) === lib.sum ? 0 : lib.pipe(value, ...steps));
    assert.throws(() => replayCase(lib, sample, apply), /the single list of steps gave 0 and not 9/);
  });
});
