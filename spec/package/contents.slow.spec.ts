import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { publint } from "publint";
import { filesIn, fromRoot } from "../../scripts/files.ts";
import { run } from "../../scripts/run.ts";
import { examplesIn } from "../docs/snippets.js";
import { describe } from "../support/describe.js";
import { ENTRIES, installedPath, project, runFile, tarball } from "./installed.js";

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

  test("imports only its own files, and Node's modules in the files entry and the plugin alone", () => {
    const imports = /^(?:(?:import|export) .*from |import |const .* = require\()['"]([^.#].*)['"]/gm;
    const foreign = files(/\.(js|ts)$/).flatMap((path) =>
      [...read(path).matchAll(imports)].map(([, specifier]) => `${path} imports ${specifier}`),
    );
    assert.ok(foreign.length > 0);
    assert.deepEqual(
      foreign.filter((line) => !/^dist.\w+.(files.+|plugin.(bundlers.)?\w+)\.js imports node:/.test(line)),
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

  test("has at most 800 files and 3 MB", () => {
    const sizes = files(/\.\w+$|^LICENSE$/).map((path) => statSync(installedPath(path)).size);
    const bytes = sizes.reduce((total, size) => total + size);
    assert.ok(sizes.length <= 800 && bytes <= 3_000_000, `It has ${sizes.length} files and ${bytes} B.`);
  });

  // Import time grows with the number of files. `npm run bench:import` measures it.
  test("has few files for a runtime to load", () => {
    const prebuilt = files(/^dist.esm.(?!testing).*\.js$/);
    assert.ok(prebuilt.length >= ENTRIES.length && prebuilt.length <= 10, prebuilt.join(", "));
    assert.deepEqual(
      prebuilt.filter((path) => /from '.*testing\//.test(read(path))),
      [],
    );
  });

  test("has every example of the doc comments in its declarations", () => {
    const examplesOf = (text) => examplesIn(text).map(({ code }) => code.replaceAll(/\s/g, ""));
    const shipped = new Set(files(/\.d\.ts$/).flatMap((path) => examplesOf(read(path))));
    const written = filesIn("lib", /\.ts$/).flatMap((path) => examplesOf(readFileSync(fromRoot(path), "utf8")));
    assert.ok(written.length > 200);
    assert.deepEqual(
      written.filter((example) => !shipped.has(example)),
      [],
    );
  });

  for (const [name, load] of [
    ["trace.mjs", 'import { stepBy } from "stridewise";'],
    ["trace.cjs", 'const { stepBy } = require("stridewise");'],
  ]) {
    test(`a stack trace from ${name} points to a line that can be read`, () => {
      const stack = runFile(name, `${load} try { stepBy(0); } catch (error) { console.log(error.stack); }`);
      const [, path, line] = /at stepBy \(.*stridewise\/(dist\/.+\.js):(\d+)/.exec(stack) ?? assert.fail(stack);
      assert.match(read(path).split("\n")[line - 1], /^ +[\w.]*check\w+\("stepBy", "step", step\);$/);
    });
  }
});
