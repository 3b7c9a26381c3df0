import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { temporaryFolder } from "../../../scripts/files.ts";
import { run } from "../../../scripts/run.ts";
import { describe } from "../../support/describe.js";
import { bundlers } from "./bundlers.js";
import { application, ENGINE } from "./project.js";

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
  "main.js": `import { chunkBy, count, pipe, take } from "stridewise";
    import { a } from "./legacy/a.js";
    import { b } from "./node_modules/b/b.js";
    console.log(a, b, pipe([1, 1, 2], chunkBy(String), take(9), count),
      count([1]));`,
  "legacy/a.js": 'import { sum } from "stridewise"; export const a = sum([1]);',
  "node_modules/b/b.js": 'import { sum } from "stridewise"; export const b = sum([2]);',
};

for (const [name, bundle] of Object.entries(bundlers)) {
  async function build(files, choices = {}) {
    const root = application(files);
    await bundle(root, choices);
    return { root, code: readFileSync(join(root, "out/main.mjs"), "utf8") };
  }

  const outputOf = (folder) => run(process.execPath, ["--enable-source-maps", "main.mjs"], folder);

  /** Runs a bundle where no package can be found. */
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
    return { root, code, lines: lines.sort() };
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
      // Without a plugin that reads package.json, rollup has no conditions.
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
        const main = `import { count, rev } from "stridewise"; console.log(count([1]), [...rev("ab")].join());`;
        const { root } = await build({ "main.js": main }, { external: "name", output: { preserveModules: true } });
        assert.equal(outputOf(join(root, "out")), "1 b,a\n");
        assert.deepEqual(readdirSync(join(root, "out")).sort(), ["_virtual", "main.mjs", "main.mjs.map"]);
      });
    }

    test("reports each pipeline outside node_modules, and shares the helpers with the engine", async () => {
      const { root, code, lines } = await reportOn(MIXED);
      assert.deepEqual(lines, ["legacy/a.js:1:52 true", "main.js:4:23 false", "main.js:5:7 true"]);
      assert.equal(outputAlone(root), "1 2 2 1\n");
      assert.match(code, ENGINE);
      assert.equal(code.match(/ must be \$\{/g).length, 1);
    });

    test("heeds include and exclude", async () => {
      const filesWith = async (options) => (await reportOn(MIXED, options)).lines.map((line) => line.split(":")[0]);
      assert.deepEqual(await filesWith({ exclude: "**/legacy/**" }), ["main.js", "main.js"]);
      assert.deepEqual(await filesWith({ include: [/b\.js$/, "**/a.js"] }), ["legacy/a.js", "node_modules/b/b.js"]);
    });
  });
}
