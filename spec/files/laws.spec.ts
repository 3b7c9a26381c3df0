import assert from "node:assert/strict";
import * as files from "stridewise/files";
import { checkAsyncSource } from "stridewise/testing";
import { assertInStep, forEachOf, prepareAsync } from "../laws/asyncHarness.js";
import { scenariosOf } from "../laws/harness.js";
import { iteratorLaws } from "../laws/iteratorLaws.js";
import { describe } from "../support/describe.js";
import { table } from "./enrolment.js";

const SCRIPTS = [
  Array(7).fill("next"),
  [1, "next", 2, "next", 9, "next"],
  ["next", "return", "next", 1],
  ["return", "next"],
];

describe("the enrolment table of the files entry", (test) => {
  test("has each export", () => assert.deepEqual(table.map(({ name }) => name).sort(), Object.keys(files).sort()));
});

for (const entry of table) {
  describe(entry.name, (test) => {
    for (const [title, check] of Object.entries(iteratorLaws(entry))) test(title, () => check(entry));

    test("answers each async step as the sync one, with the same hint", () =>
      forEachOf(scenariosOf(entry), async (scenario) => {
        for (const script of SCRIPTS) await assertInStep(scenario.prepare(), prepareAsync(scenario, {}), script);
      }));

    test("passes checkAsyncSource", () => checkAsyncSource(scenariosOf(entry).at(-1).prepare().apply));
  });
}
