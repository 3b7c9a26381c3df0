import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { filesIn, fromRoot, ROOT } from "../scripts/files.ts";
import { describe } from "./support/describe.js";

/** The files that uvu loads when it is given no pattern. */
const files = filesIn("spec", /\.([mc]js|[jt]sx?)$/);
const isSpec = (path) => path.endsWith(".spec.ts");

function runModule(input) {
  const options = { cwd: ROOT, input, encoding: "utf8", timeout: 120_000 };
  return spawnSync(process.execPath, ["--import", "tsx", "--input-type=module"], options);
}

describe("the files under spec/", (test) => {
  test("every spec file declares a suite through describe", () => {
    const declares = (text) => /\/describe\w*\.[jt]s"/.test(text) && /^\s*describe\w*\(/m.test(text);
    const silent = files.filter((path) => isSpec(path) && !declares(readFileSync(fromRoot(path), "utf8")));
    assert.deepEqual(silent, []);
  });

  test("every other file is harmless to import, as `uvu spec` without a pattern does", () => {
    const script = files
      .filter((path) => !isSpec(path))
      .map((path) => `await import(${JSON.stringify(pathToFileURL(fromRoot(path)))});`)
      .join("\n");
    const { status, stdout, stderr } = runModule(script);
    assert.ok(
      status === 0 && stdout + stderr === "",
      `Importing them ran something. A type test must end in .types.mts.\n${stdout}${stderr}`,
    );
  });
});

describe("the lockfiles", (test) => {
  test("name no host, so that they work with any registry", () => {
    for (const folder of [".", "runtimes", "benchmarks"]) {
      assert.doesNotMatch(readFileSync(fromRoot(folder, "package-lock.json"), "utf8"), /"resolved":/, folder);
    }
  });
});

describe("describe", (test) => {
  // When uvu's own formatting of a failure throws, it drops the rest of the suite and exits with 0.
  for (const failure of ["assert.equal(undefined, Symbol())", 'throw "no Error"']) {
    test(`fails the run for a failure that uvu cannot format: ${failure}`, () => {
      const { status, stdout } = runModule(`
        import assert from "node:assert/strict";
        import { describe } from "./spec/support/describe.ts";
        describe("a suite", (test) => test("a test", () => { ${failure}; }));`);
      assert.match(stdout, /Total: +1/);
      assert.ok(status === 1, "A failing test passed in silence. describe must hand uvu a plain Error.");
    });
  }
});
