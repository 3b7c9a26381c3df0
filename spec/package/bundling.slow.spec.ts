import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { runInNewContext } from "node:vm";
import { bundleSize } from "../../scripts/bundleSize.ts";
import { describe } from "../support/describe.js";
import { bundlers } from "./shaking.js";
import { ENTRIES, installedPath, project } from "./installed.js";

const LIMITS = [
  [["pipe"], 300],
  [["pipe", "stepBy", "collect"], 3600],
  [["pipe", "map", "filter", "take", "collect"], 3600],
];

/** The warnings that webpack reports for any bundle over 244 KiB. */
const SIZE_HINTS = ["AssetsOverSizeLimitWarning", "EntrypointsOverSizeLimitWarning", "NoAsyncChunksWarning"];

const importing = (entry, names) => `import { ${names} } from "${entry}"; globalThis.kept = { ${names} };`;
const importingAll = (entry) => `import * as all from "${entry}"; globalThis.kept = all;`;
const isOperation = (module) => /(^|\/)(sources|stages|consumers|handles)\//.test(module);

/**
 * Checks that `modules` is a subset of `allowed`. Some may be missing, because webpack's minifier inlines a function
 * that is used once.
 */
function assertOnly(modules, allowed) {
  assert.ok(modules.length > 0);
  assert.deepEqual(
    modules.filter((module) => !allowed.includes(module)),
    [],
  );
}

/** A module of the build and all that it imports, directly or not. */
function reachedFrom(module, reached = new Set()) {
  if (reached.has(module)) return reached;
  reached.add(module);
  const text = readFileSync(installedPath(`dist/module/${module}.js`), "utf8");
  for (const [, path] of text.matchAll(/^(?:import|export) .*'(\..*)\.js';$/gm)) {
    reachedFrom(posix.join(module, "..", path), reached);
  }
  for (const [, folder] of text.matchAll(/'#advice\/(.+)';$/gm)) reachedFrom(`${folder}/advice`, reached);
  return reached;
}

describe("bundle sizes in a production build, minified and gzipped", (test) => {
  for (const [names, limit] of LIMITS) {
    test(`${names.join(", ")}: at most ${limit} B`, () => {
      const size = bundleSize("stridewise", names, project());
      assert.ok(size <= limit, `It takes ${size} B.`);
    });
  }
});

describe("what an entry reaches", (test) => {
  test("the main entry reaches no other entry, and generates no code", () => {
    for (const module of reachedFrom("index")) {
      assert.doesNotMatch(module, /^(async|compile|testing|files|plugin)\//);
      assert.doesNotMatch(
        readFileSync(installedPath(`dist/module/${module}.js`), "utf8"),
        /\b(Function|eval)\(/,
        module,
      );
    }
  });

  for (const [entry, index] of [
    ["stridewise", "index"],
    ["stridewise/async", "async/index"],
  ]) {
    test(`each export of ${entry} brings only what its own module imports`, async () => {
      const text = readFileSync(installedPath(`dist/module/${index}.js`), "utf8");
      const lines = [...text.matchAll(/^export \{ (.*) \} from '(.*)\.js';$/gm)];
      assert.ok(lines.length > 50);
      for (const [, list, path] of lines) {
        const names = list.replaceAll(/\w+ as /g, "");
        const allowed = reachedFrom(posix.join(index, "..", path)).add("protocol");
        const { modules } = await bundlers.esbuild(importing(entry, names));
        assert.deepEqual([names, modules.filter((module) => !allowed.has(module))], [names, []]);
      }
    });
  }
});

for (const [name, bundler] of Object.entries(bundlers)) {
  /** Bundles an application, runs it in a new realm, and checks what must hold for every bundle. */
  async function bundle(application, expectedWarnings = []) {
    const { code, modules, warnings } = await bundler(application);
    const realm = { require: createRequire(import.meta.url) };
    const key = runInNewContext(`"use strict"; ${code}\n; Symbol.advanceBy`, realm);
    assert.ok(key === Symbol.for("Symbol.advanceBy"), "Symbol.advanceBy is lost. Does the entry import protocol.js?");
    assert.deepEqual(
      warnings.map((warning) => SIZE_HINTS.find((hint) => String(warning).startsWith(hint)) ?? warning),
      expectedWarnings,
    );
    return { modules, operations: modules.filter(isOperation), kept: realm.kept };
  }

  describe(`bundling with ${name}`, (test) => {
    for (const entry of ENTRIES) {
      test(`a bare import of ${entry} keeps Symbol.advanceBy and nothing else`, async () => {
        assert.deepEqual((await bundle(`import "${entry}";`)).modules, ["protocol"]);
      });

      // `explain` recognises steps by comparing them with the exports of both entries, so it bundles both in full.
      const isLarge = name === "webpack" && entry === "stridewise/testing";
      test(`all of ${entry} bundles ${isLarge ? "with only the hints on size" : "without a warning"}`, async () => {
        const { kept } = await bundle(importingAll(entry), isLarge ? SIZE_HINTS : []);
        assert.deepEqual(Object.keys(kept).sort(), Object.keys(await import(entry)).sort());
      });
    }

    test("pipe brings only itself", async () => {
      assertOnly((await bundle(importing("stridewise", "pipe"))).modules, [
        "composing/pipe",
        "core/advice",
        "protocol",
      ]);
    });

    test("a pipeline brings only its own operations, and runs", async () => {
      const { operations, kept } = await bundle(importing("stridewise", "pipe, stepBy, collect"));
      assertOnly(operations, ["consumers/collecting/collect", "stages/slicing/stepBy"]);
      assert.equal(kept.pipe("abcdefg", kept.stepBy(3), kept.collect).join(""), "adg");
    });

    test("an async pipeline brings only its own operations, and runs", async () => {
      const { operations, kept } = await bundle(importing("stridewise/async", "pipe, stepBy, collect"));
      const own = [
        "async/consumers/collecting/collect",
        "async/consumers/collecting/fill",
        "async/stages/slicing/stepBy",
      ];
      assertOnly(operations, own);
      assert.equal((await kept.pipe("abcdefg", kept.stepBy(3), kept.collect)).join(""), "adg");
    });

    // Minifiers inline the most when each function is used only once.
    test("the smallest programs give their results", async () => {
      const programs = [
        ["pipe, toSet", 'pipe("ab", toSet).size', 2],
        ["last, range", "last(range(5))", 4],
        ["collect, fromIndex", "collect(fromIndex(3, (i) => i)).join()", "0,1,2"],
        ["collect, once", "collect(once(7)).join()", "7"],
      ];
      for (const [names, expression, result] of programs) {
        const { kept } = await bundle(`import { ${names} } from "stridewise"; globalThis.kept = ${expression};`);
        assert.equal(kept, result);
      }
    });

    test("all of the async entry brings no sync operation", async () => {
      const { operations } = await bundle(importingAll("stridewise/async"));
      assert.deepEqual(
        operations.filter((module) => !module.startsWith("async/")),
        [],
      );
    });
  });
}
