import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import { describe } from "../support/describe.js";
import { consumerLaws } from "./consumerLaws.js";
import { enrolled } from "./harness.js";
import { iteratorLaws } from "./iteratorLaws.js";
import { table } from "./table.js";

describe("the enrolment table", (test) => {
  test("has each export once, and nothing else", () => {
    assert.deepEqual(table.map((entry) => entry.name).sort(), Object.keys(stridewise).sort());
  });

  test("has aliases that are the same function", () => {
    for (const { name, of } of enrolled("alias")) assert.equal(stridewise[name], stridewise[of], name);
  });
});

for (const entry of enrolled("source", "stage", "consumer")) {
  describe(entry.name, (test) => {
    const laws = entry.kind === "consumer" ? consumerLaws(entry) : iteratorLaws(entry);
    for (const [title, check] of Object.entries(laws)) test(title, () => check(entry));
  });
}
