import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fusedNames, kindOf } from "../../lib/plugin/generating/steps.js";
import { fromRoot } from "../../scripts/files.ts";
import { describe } from "../support/describe.js";

describe("docs/bundling.md", (test) => {
  const page = readFileSync(fromRoot("docs/bundling.md"), "utf8");

  for (const kind of ["source", "stage", "consumer"]) {
    test(`lists each ${kind} that a loop can hold, and no other`, () => {
      const [row] = new RegExp(`^\\| ${kind}s .*`, "im").exec(page);
      const names = fusedNames().filter((name) => kindOf(name) === kind);
      assert.deepEqual(row.match(/(?<=`)\w+(?=`)/g), names.sort());
    });
  }
});
