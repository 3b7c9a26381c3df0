import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import * as library from "stridewise";
import { keepsEngine } from "../../../lib/plugin/rewriting/engineUses.js";
import { describe } from "../../support/describe.js";
import { build, bundlers } from "./bundlers.js";
import { application, ENGINE, plugin, project } from "./project.js";

const using = (names, code, entry = "stridewise") => `import { ${names} } from "${entry}";\nconsole.log(${code});`;
const FUSED = using("map, pipe, sum", "pipe([1], map(Number), sum)");
const UNFUSED = using("cycle, first, pipe", "pipe([1], cycle, first)");
const beside = (file, code) => ({ "main.js": `import "./${file}";`, [file]: code });

/** Each case has the application's files, the file that still needs the engine (if any), and the plugin's options. */
const APPLICATIONS = {
  "a pipeline": [{ "main.js": FUSED }],
  "a step of the user's": [
    { "main.js": using("pipe, sum", "pipe([1], (xs) => xs.slice()), pipe([1], sum, (n) => -n)") },
  ],
  "the protocol's keys": [{ "main.js": using("SIZE_HINT", "SIZE_HINT", "stridewise/protocol") }],
  "the library's name in a string": [beside("node_modules/a/a.js", 'console.log("stridewise/async");')],
  "a step without a loop": [{ "main.js": UNFUSED }, "main.js"],
  peekable: [{ "main.js": using("peekable", "peekable([1])") }, "main.js"],
  "a flow": [{ "main.js": using("flow, map, sum", "flow(map(Number), sum)") }],
  "a flow with a step without a loop": [{ "main.js": using("cycle, first, flow", "flow(cycle, first)") }, "main.js"],
  "a re-export": [
    { "main.js": using("sum", "sum([1])", "./a.js"), "a.js": 'export { sum } from "stridewise";' },
    "a.js",
  ],
  "import()": [{ "main.js": 'console.log(await import("stridewise").then(({ sum }) => sum([1])));' }, "main.js"],
  require: [beside("a.cjs", 'console.log(require("stridewise").sum([1]));'), "a.cjs"],
  "another entry": [{ "main.js": using("sum", "sum([1])", "stridewise/async") }, "main.js"],
  "a package": [beside("node_modules/a/a.js", FUSED), "a.js"],
  "an excluded file": [beside("a.js", FUSED), "a.js", { exclude: "**/a.js" }],
  "a file outside include": [beside("a.js", FUSED), "a.js", { include: "**/main.js" }],
  "a file with another extension": [beside("a.es6", FUSED), "a.es6"],
};

const QUICK_WEBPACK = { config: { devtool: false } };
const CHOICES = {
  rollup: async () => ({ plugins: [(await import("@rollup/plugin-commonjs")).default()] }),
  esbuild: () => ({ config: { loader: { ".es6": "js" } } }),
  webpack: () => QUICK_WEBPACK,
  rspack: () => QUICK_WEBPACK,
};

async function reportOn(name, files, options, choices) {
  const entries = [];
  const { code } = await build(name, files, {
    ...(await CHOICES[name]?.()),
    ...choices,
    options: { ...options, report: (entry) => entries.push(entry) },
  });
  const left = entries.filter(({ fused }) => !fused).map(({ file }) => basename(file));
  return { entries, left, hasEngine: ENGINE.test(code) };
}

// One bundler of each kind: Vite uses the same hooks as rolldown, and webpack the same as Rspack.
for (const name of ["vite", "rollup", "esbuild", "rspack"]) {
  describe(`the report in ${name} says what the bundle holds`, (test) => {
    for (const [title, [files, keeper, options]] of Object.entries(APPLICATIONS)) {
      test(title, async () => {
        const { left, hasEngine } = await reportOn(name, files, options);
        assert.equal(hasEngine, keeper !== undefined);
        assert.deepEqual([...new Set(left)], keeper ? [keeper] : []);
      });
    }
  });
}

async function printedBy(body) {
  const [{ log }, lines] = [console, []];
  console.log = (line) => lines.push(line.replace(/\S*\//, ""));
  await body().finally(() => (console.log = log));
  return lines;
}

describe("the report", (test) => {
  test("has a file that another plugin loads in esbuild", async () => {
    const setup = ({ onLoad }) => onLoad({ filter: /a\.js$/ }, ({ path }) => ({ contents: readFileSync(path) }));
    const { entries } = await reportOn(
      "esbuild",
      beside("a.js", `\n${FUSED}`),
      {},
      { plugins: [{ name: "a", setup }] },
    );
    assert.deepEqual(
      entries.map(({ file, line, reason }) => [basename(file), line, reason]),
      [["a.js", 2, "esbuild does not hand the file to this plugin"]],
    );
  });

  const TWO_FILES = { "main.js": `import "./a.js"; ${FUSED}`, "a.js": UNFUSED };
  const PRINTED = [
    "stridewise: a.js:2:13: cycle has no loop",
    "stridewise: 1 pipeline fused, 1 use left to the library",
  ];

  test("is whole in a build from rollup's cache", async () => {
    const { rollup } = await import("rollup");
    const input = join(application(TWO_FILES), "main.js");
    const options = { input, external: ["stridewise"], plugins: [plugin().rollup({ report: true })] };
    const lines = await printedBy(async () => rollup({ ...options, cache: (await rollup(options)).cache }));
    assert.deepEqual(lines, [...PRINTED, ...PRINTED]);
  });

  test("is whole in a build from webpack's cache", async () => {
    const root = application(TWO_FILES);
    const cache = { type: "filesystem", cacheDirectory: join(root, "cache") };
    const choices = { options: { report: true }, external: "name", config: { cache } };
    const lines = await printedBy(() => bundlers.webpack(root, choices).then(() => bundlers.webpack(root, choices)));
    assert.deepEqual(lines, [...PRINTED, ...PRINTED]);
  });
});

describe("Vite's workers", (test) => {
  const workers = (code) => ({
    "main.js": `import Second from "./second.js?worker"; import "./shared.js";
      console.log(new Worker(new URL("./first.js", import.meta.url), { type: "module" }), new Second());`,
    "first.js": 'import "./shared.js"; new Worker(new URL("./nested.js", import.meta.url));',
    "second.js": FUSED,
    "shared.js": FUSED,
    "nested.js": code,
  });

  test("are fused, and the user's plugins for them stay", async () => {
    const stamp = { name: "stamp", banner: 'console.log("stamped");' };
    const { code } = await build("vite", workers(FUSED), { config: { worker: { plugins: () => [stamp] } } });
    assert.doesNotMatch(code, ENGINE);
    assert.match(code, /stamped/);
  });

  test("are in the page's report and totals, each module once", async () => {
    assert.deepEqual(await printedBy(() => build("vite", workers(UNFUSED), { options: { report: true } })), [
      "stridewise: nested.js:2:13: cycle has no loop",
      "stridewise: 2 pipelines fused, 1 use left to the library",
    ]);
  });

  test("keep the options of a plugin that the user lists for them", async () => {
    const worker = { plugins: () => [plugin().vite({ exclude: "**/nested.js" })] };
    assert.match((await build("vite", workers(FUSED), { config: { worker } })).code, ENGINE);
  });
});

describe("what the report counts on", (test) => {
  function holdsEngine(contents) {
    const options = { stdin: { contents, resolveDir: project() }, bundle: true, format: "esm", conditions: ["module"] };
    return ENGINE.test(buildSync({ ...options, write: false }).outputFiles[0].text);
  }

  test("it knows which exports bring the engine", () => {
    const [keeping, others] = library.partition(keepsEngine)(Object.keys(library));
    assert.equal(holdsEngine(`export { ${others} } from "stridewise";`), false);
    assert.deepEqual(
      keeping.filter((name) => !holdsEngine(`export { ${name} } from "stridewise";`)),
      [],
    );
  });

  test("no helper of the loops does", () => {
    assert.equal(holdsEngine('export * from "./node_modules/stridewise/dist/module/plugin/runtime/index.js";'), false);
  });
});
