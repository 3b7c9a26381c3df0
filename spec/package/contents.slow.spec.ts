import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { publint } from "publint";
import { fromRoot } from "../../scripts/files.ts";
import { run } from "../../scripts/run.ts";
import { describe } from "../support/describe.js";
import { installedPath, project, runFile, tarball } from "./installed.js";

const files = (pattern) => readdirSync(installedPath(), { recursive: true }).filter((path) => pattern.test(path));
const read = (path) => readFileSync(installedPath(path), "utf8");

describe("the tarball", (test) => {
  test("holds the build and the papers, and nothing else", () => {
    assert.deepEqual(readdirSync(installedPath()).sort(), [
      "CHANGELOG.md",
      "LICENSE",
      "README.md",
      "dist",
      "package.json",
    ]);
  });

  test("brings no other package", () => {
    assert.deepEqual(readdirSync(`${project()}/node_modules`).sort(), [".package-lock.json", "stridewise"]);
  });

  test("has no trace of tslib, and imports only its own files", () => {
    assert.deepEqual(files(/tslib|node_modules/), []);
    const foreign = /tslib|^(import|export) .*from ['"][^.]|^import ['"][^.]|require\(['"][^.]/m;
    assert.deepEqual(
      files(/\.(js|ts)$/).filter((path) => foreign.test(read(path))),
      [],
    );
  });

  test("publint finds nothing", async () => {
    const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball())).buffer } });
    assert.deepEqual(messages, []);
  });

  test("attw finds nothing", () => {
    assert.match(run(fromRoot("node_modules/.bin/attw"), [tarball(), "--no-definitely-typed"]), /No problems found/);
  });

  test("every module has a source map that carries its source", () => {
    const modules = files(/\.js$/);
    assert.ok(modules.length > 100);
    for (const path of modules) {
      const { sources, sourcesContent } = JSON.parse(read(`${path}.map`));
      assert.ok(
        sources.every((source, index) => /^(\.\.\/)+lib\//.test(source) && sourcesContent[index]),
        path,
      );
    }
  });

  for (const [name, load] of [
    ["trace.mjs", 'import { stepBy } from "stridewise";'],
    ["trace.cjs", 'const { stepBy } = require("stridewise");'],
  ]) {
    test(`a stack trace from ${name} points to the line of TypeScript`, () => {
      const code = `${load} try { stepBy(0); } catch (error) { console.log(error.stack); }`;
      const stack = runFile(name, code, { flags: ["--enable-source-maps"] });
      const [, path, line] = /(lib\/[\w/]+\/stepBy\.ts):(\d+)/.exec(stack) ?? assert.fail(stack);
      assert.match(readFileSync(fromRoot(path), "utf8").split("\n")[line - 1], /check\w+\("stepBy"/);
    });
  }
});
