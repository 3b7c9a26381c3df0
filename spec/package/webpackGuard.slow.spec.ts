import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { runInNewContext } from "node:vm";
import { guardFunctions } from "../../scripts/build/webpackGuard.mjs";
import { temporaryFolder } from "../../scripts/files.ts";
import { describe } from "../support/describe.js";

const OUTER_FUNCTIONS = ["function outer(x) { return String(x); }", "const outer = (x) => (String(x));"];

const programWith = (outer) => `${outer}
  function inner(a) { Math.random(); return Math.abs(a) + a; }
  globalThis.result = outer(inner(globalThis.input));
  export {};`;

async function resultAfterWebpack(program) {
  const { default: webpack } = await import("webpack");
  const path = temporaryFolder();
  const entry = join(path, "program.js");
  writeFileSync(entry, program);
  await promisify(webpack)({ mode: "production", entry, output: { path } });
  try {
    return runInNewContext(`${readFileSync(join(path, "main.js"), "utf8")}; result`, { input: 2 });
  } catch (error) {
    return error.name;
  }
}

describe("the guard against webpack's minifier", (test) => {
  for (const outer of OUTER_FUNCTIONS) {
    test(`is still needed for ${outer}`, async () => {
      const advice =
        "webpack is mended. Remove scripts/build/webpackGuard.mjs and this file once its users have moved on.";
      assert.notEqual(await resultAfterWebpack(programWith(outer)), "4", advice);
    });

    test(`protects ${outer}`, async () => {
      assert.equal(await resultAfterWebpack(guardFunctions(programWith(outer))), "4");
    });
  }
});
