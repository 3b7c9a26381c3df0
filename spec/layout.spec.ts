import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { filesIn, fromRoot, ROOT } from "../scripts/files.ts";
import { describe } from "./support/describe.js";

/** What uvu loads when it is given no pattern. */
const files = filesIn("spec", /\.([mc]js|[jt]sx?)$/);
const isSpec = (path) => path.endsWith(".spec.ts");

describe("the files under spec/", (test) => {
  test("every spec file declares a suite through describe", () => {
    const declares = (text) => /\/support\/describe\.[jt]s"/.test(text) && /^\s*describe\(/m.test(text);
    const silent = files.filter((path) => isSpec(path) && !declares(readFileSync(fromRoot(path), "utf8")));
    assert.deepEqual(silent, []);
  });

  test("every other file is harmless to import, as `uvu spec` without a pattern does", () => {
    const script = files
      .filter((path) => !isSpec(path))
      .map((path) => `await import(${JSON.stringify(pathToFileURL(fromRoot(path)))});`)
      .join("\n");
    const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", "tsx", "--input-type=module"], {
      cwd: ROOT,
      input: script,
      encoding: "utf8",
      timeout: 120_000,
    });
    assert.ok(status === 0 && stdout + stderr === "", `Importing them ran something:\n${stdout}${stderr}`);
  });
});
