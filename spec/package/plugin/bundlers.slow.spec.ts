import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { temporaryFolder } from "../../../scripts/files.ts";
import { describe } from "../../support/describe.js";
import { build as buildWith, bundlers, outputOf } from "./bundlers.js";
import { ENGINE } from "./project.js";

/** main.js and totals.js import each other, so `doubled` is called before its own module has run. */
const FUSED = {
  "main.js": `import { filter, map, mapPure, nth, pipe, range, sum } from "stridewise";
    import { early } from "./totals.js";
    export function doubled(xs) { return pipe(xs, map((x) => x * 2), sum); }
    console.log(early, pipe(range(1e15), mapPure((x) => x + 1), nth(1e14)), String(Symbol.advanceBy));
    try { pipe([], filter("name"), sum); } catch (error) { console.log(error.message); }
    try {
      pipe([1], map((x) => { throw new Error(String(x)); }), sum);
    } catch (error) { console.log(/main\\.js:\\d+/.exec(error.stack)?.[0]); }`,
  "totals.js": `import * as s from "stridewise";
    import { doubled } from "./main.js";
    export const early = doubled(s.toSet([1, 2, 2]));`,
};
const COMPLAINT = 'filter: predicate must be a function, got "name"';
const printed = (advice = "") => `6 100000000000001 Symbol(Symbol.advanceBy)\n${COMPLAINT}${advice}\nmain.js:7\n`;

const MIXED = {
  "main.js": `import { count, intersperse, pipe, take } from "stridewise";
    import { a } from "./legacy/a.js";
    import { b } from "./node_modules/b/b.js";
    console.log(a, b, pipe([1, 1, 2], intersperse(0), take(2), count),
      count([1]));`,
  "legacy/a.js": 'import { sum } from "stridewise"; export const a = sum([1]);',
  "node_modules/b/b.js": 'import { sum } from "stridewise"; export const b = sum([2]);',
};

for (const name of Object.keys(bundlers)) {
  const build = (files, choices) => buildWith(name, files, choices);

  /** Runs a bundle in an empty folder, where it cannot import any package. */
  function outputAlone(root) {
    const folder = temporaryFolder();
    cpSync(join(root, "out"), folder, { recursive: true });
    return outputOf(folder);
  }

  async function reportOn(files, options, external) {
    const reports = [];
    const { root, code } = await build(files, {
      options: { ...options, report: (one) => reports.push(one) },
      external,
    });
    const lines = reports.map(({ file, line, column, fused }) => `${relative(root, file)}:${line}:${column} ${fused}`);
    return { root, code, reports, lines: lines.sort() };
  }

  describe(`the plugin in ${name}`, (test) => {
    test("leaves loops and no engine, each helper once, no advice, and a source map", async () => {
      const { root, code } = await build(FUSED);
      assert.equal(outputAlone(root), printed());
      assert.doesNotMatch(code, ENGINE);
      assert.equal(code.match(/ must be \$\{/g).length, 1);
    });

    test("puts the helpers into a library whose stridewise is external", async () => {
      const { root } = await build(FUSED, { external: "name" });
      // Here rollup has no resolver plugin, so it ignores the `production` condition and keeps the advice.
      assert.equal(outputAlone(root), printed(name === "rollup" ? "; write filter((item) => item.name)" : ""));
    });

    test("does so where every package is external, and leaves the library that", async () => {
      assert.equal(outputAlone((await build(FUSED, { external: "packages" })).root), printed());
      const { root, code } = await build(
        { ...MIXED, "main.js": MIXED["main.js"].replace(/import \{ b.*/, "const b = 2;") },
        { external: "packages" },
      );
      assert.equal(outputOf(join(root, "out")), "1 2 2 1\n");
      assert.deepEqual(code.match(/(?<=\bfrom ?["'])[^"']+/g), ["stridewise"]);
    });

    if (["vite", "rollup", "rolldown"].includes(name)) {
      test("keeps a library's layout under preserveModules, and hides no package", async () => {
        const main = `import { count, peekable } from "stridewise"; console.log(count([1]), peekable("ab").peek());`;
        const { root } = await build({ "main.js": main }, { external: "name", output: { preserveModules: true } });
        assert.equal(outputOf(join(root, "out")), "1 a\n");
        assert.deepEqual(readdirSync(join(root, "out")).sort(), ["_virtual", "main.mjs", "main.mjs.map"]);
      });
    }

    test("reports each pipeline, and shares the helpers with the engine", async () => {
      const { root, code, lines } = await reportOn(MIXED);
      assert.deepEqual(lines, [
        "legacy/a.js:1:52 true",
        "main.js:4:23 false",
        "main.js:5:7 true",
        "node_modules/b/b.js:1:52 false",
      ]);
      assert.equal(outputAlone(root), "1 2 2 1\n");
      assert.match(code, ENGINE);
      assert.equal(code.match(/ must be \$\{/g).length, 1);
    });

    test("heeds include and exclude, and reports the files that they leave out", async () => {
      async function fatesWith(options) {
        const { reports } = await reportOn(MIXED, options);
        const fateOf = (file) => reports.findLast((entry) => entry.file.endsWith(file)).reason ?? "fused";
        return ["main.js", "a.js", "b.js"].map(fateOf);
      }
      assert.deepEqual(await fatesWith({ exclude: "**/legacy/**" }), [
        "fused",
        "the file is excluded",
        "the file is in node_modules, and not in include",
      ]);
      assert.deepEqual(await fatesWith({ include: [/b\.js$/, "**/a.js"] }), [
        "the file is not in include",
        "fused",
        "fused",
      ]);
    });

    test("rewrites the same files without a report", async () => {
      const files = {
        ...MIXED,
        "main.js": 'export * from "./legacy/a.js"; import { b } from "./node_modules/b/b.js"; console.log(b);',
      };
      assert.match((await build(files)).code, ENGINE);
      assert.doesNotMatch((await build(files, { options: { include: "**/[ab].js" } })).code, ENGINE);
    });
  });
}
