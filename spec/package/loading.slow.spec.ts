import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, temporaryFolder } from "../../scripts/files.ts";
import { install } from "../../scripts/install.ts";
import { run } from "../../scripts/run.ts";
import { describe } from "../support/describe.js";
import { ENTRIES, runFile } from "./installed.js";

const NAMES = "{ pipe, range, mapPure, stepBy, collect }";
const USE = `
  let calls = 0;
  const items = pipe(range(0, 1e15), mapPure((x) => (calls++, x / 1e14)), stepBy(1e14), collect);
  console.log(items.join(""), calls, Symbol.advanceBy === Symbol.for("Symbol.advanceBy"));`;
const PRINTED = "0123456789 10 true";

const FORMATS = { mjs: (entry) => `await import("${entry}")`, cjs: (entry) => `require("${entry}")` };

describe("loading the installed package", (test) => {
  test("from ESM", () => {
    assert.equal(runFile("use.mjs", `import ${NAMES} from "stridewise"; ${USE}`), PRINTED);
  });

  test("from CommonJS", () => {
    assert.equal(runFile("use.cjs", `const ${NAMES} = require("stridewise"); ${USE}`), PRINTED);
  });

  test("from a git URL, which builds it", () => {
    const repository = temporaryFolder();
    const filter = (path) => ![".git", "node_modules", "dist", ".build"].includes(basename(path));
    cpSync(ROOT, repository, { recursive: true, filter });
    const git = (...args) =>
      run("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], repository);
    git("init");
    git("add", ".");
    git("commit", "--no-gpg-sign", "--no-verify", "--message", "Add the working tree");
    const folder = install(`git+${pathToFileURL(repository)}`);
    assert.equal(runFile("use.mjs", `import ${NAMES} from "stridewise"; ${USE}`, { folder }), PRINTED);
  });

  for (const [extension, load] of Object.entries(FORMATS)) {
    for (const entry of ENTRIES) {
      test(`${entry} in .${extension} has the source's exports and defines Symbol.advanceBy`, async () => {
        const code = `console.log(JSON.stringify([Object.keys(${load(entry)}).sort(), String(Symbol.advanceBy)]));`;
        assert.deepEqual(JSON.parse(runFile(`names.${extension}`, code)), [
          Object.keys(await import(entry)).sort(),
          "Symbol(Symbol.advanceBy)",
        ]);
      });
    }

    const skipAfter = (setUp) =>
      runFile(
        `symbol.${extension}`,
        `${setUp};
        ${ENTRIES.map(load).join(";")};
        const { ADVANCE_BY, nth } = ${load("stridewise")};
        let at = 0;
        const iterator = { next: () => ({ value: at }), [Symbol.for("Symbol.advanceBy")]: (n) => ((at += n), n) };
        console.log(nth(5)({ [Symbol.iterator]: () => iterator }), String(ADVANCE_BY), String(Symbol.advanceBy));`,
      );

    test(`.${extension} works where Symbol is frozen`, () => {
      assert.equal(skipAfter("Object.freeze(Symbol)"), "5 Symbol(Symbol.advanceBy) undefined");
    });

    test(`.${extension} leaves an existing Symbol.advanceBy alone`, () => {
      assert.equal(skipAfter('Symbol.advanceBy = Symbol("theirs")'), "5 Symbol(Symbol.advanceBy) Symbol(theirs)");
    });

    test(`.${extension} has no other global effect`, () => {
      const code = `
        const keys = () => [globalThis, Symbol, Object.prototype, Array.prototype].flatMap(Reflect.ownKeys);
        const before = new Set(keys());
        ${ENTRIES.map(load).join(";")};
        console.log(keys().filter((key) => !before.has(key)).map(String).join());`;
      assert.equal(runFile(`effects.${extension}`, code), "advanceBy");
    });
  }
});
