import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { fromRoot } from "../../../scripts/files.ts";
import { run } from "../../../scripts/run.ts";
import { describe } from "../../support/describe.js";
import { project as bareProject, runFile, write } from "../installed.js";
import { application, ENGINE, PEERS, plugin, project, projectWith } from "./project.js";

const LOADS = {
  mjs: 'import stridewise from "stridewise/plugin";',
  cjs: 'const stridewise = require("stridewise/plugin");',
};

function compile(folder, files, ...flags) {
  const paths = Object.entries(files).map(([name, text]) => write(name, text, folder));
  return run(
    fromRoot("node_modules/.bin/tsc"),
    ["--strict", "--noEmit", "--module", "nodenext", ...flags, ...paths],
    folder,
  );
}

describe("the installed plugin", (test) => {
  for (const [extension, load] of Object.entries(LOADS)) {
    test(`has a form for each bundler in a .${extension} config`, () => {
      const config = `${load} console.log(Object.entries(stridewise).filter(([, make]) => make({})).map(([name]) => name).join());`;
      assert.equal(
        runFile(`config.${extension}`, config, { folder: project() }),
        "vite,rollup,rolldown,esbuild,webpack,rspack,bun,next",
      );
    });
  }

  function complaintIn(folder, manager) {
    const config = `${LOADS.mjs} process.env.npm_config_user_agent = "${manager}/1";
      try { stridewise.vite(); } catch (error) { console.log(error.message); }`;
    return runFile("config.mjs", config, { folder });
  }

  test("names the command that installs its peers", () => {
    assert.equal(
      complaintIn(bareProject(), "npm"),
      "stridewise/plugin needs @typescript-eslint/scope-manager, magic-string, oxc-parser, unplugin; " +
        "run: npm install -D @typescript-eslint/scope-manager magic-string oxc-parser unplugin",
    );
  });

  test("names only the peer that is missing or too old, for the package manager at work", () => {
    const folder = projectWith(PEERS.slice(1));
    assert.equal(complaintIn(folder, "pnpm"), "stridewise/plugin needs unplugin; run: pnpm add -D unplugin");
    mkdirSync(join(folder, "node_modules/unplugin"));
    write("node_modules/unplugin/package.json", '{ "version": "3.4.0" }', folder);
    assert.equal(
      complaintIn(folder, "yarn"),
      "stridewise/plugin needs unplugin 3.5.0 or later; run: yarn add -D unplugin@latest",
    );
  });

  test("has types that need no other package, in both formats", () => {
    const use = "const name: string = stridewise.vite({ report: ({ line }) => line + 1 }).name;";
    const files = {
      "a.mts": `${LOADS.mjs} ${use}`,
      "b.cts": `${LOADS.mjs} ${use}`,
      "c.cts": `import stridewise = require("stridewise/plugin"); ${use}`,
    };
    assert.equal(compile(bareProject(), files, "--lib", "es2022"), "");
  });

  test("has types that each bundler accepts", () => {
    const config = (name, module, type) =>
      `({ plugins: [stridewise.${name}()] }) satisfies import("${module}").${type};`;
    const configs = [
      config("vite", "vite", "UserConfig"),
      config("rollup", "rollup", "RollupOptions"),
      config("rolldown", "rolldown", "RolldownOptions"),
      config("esbuild", "esbuild", "BuildOptions"),
      config("webpack", "webpack", "Configuration"),
      config("rspack", "@rspack/core", "Configuration"),
    ];
    const folder = projectWith(["vite", "rollup", "rolldown", "esbuild", "webpack", "@rspack"]);
    assert.equal(compile(folder, { "configs.mts": LOADS.mjs + configs.join("\n") }, "--skipLibCheck"), "");
  });
});

async function withEsbuild(files, options, more) {
  const { outputFiles } = await build({
    entryPoints: [join(application(files), Object.keys(files)[0])],
    plugins: [plugin().esbuild(options)],
    conditions: ["production"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "silent",
    ...more,
  });
  return outputFiles[0].text;
}

describe("the plugin in esbuild", (test) => {
  const SUM = 'import { sum } from "stridewise";';

  test("reads TypeScript, and keeps the loader of the user's config", async () => {
    const files = {
      "main.ts": `${SUM} import "./view.js"; f(sum(<number[]>xs));`,
      "view.js": `${SUM} f(<p>{sum(xs)}</p>);`,
    };
    assert.doesNotMatch(await withEsbuild(files, {}, { loader: { ".js": "jsx" } }), ENGINE);
  });

  test("refuses to build without bundling, which would leave imports of private files", () =>
    assert.rejects(withEsbuild({ "main.js": SUM }, {}, { bundle: false }), /needs bundle: true/));

  test("prints what it left, and the totals", async () => {
    const files = {
      "main.js": 'import { count, cycle, pipe } from "stridewise";\ncount(xs), pipe(xs, cycle, count);',
    };
    const [{ log }, lines] = [console, []];
    console.log = (line) => lines.push(line.replace(/\S*main/, "main"));
    await withEsbuild(files, { report: true }).finally(() => (console.log = log));
    assert.deepEqual(lines, [
      "stridewise: main.js:2:12: cycle has no loop",
      "stridewise: 1 pipeline fused, 1 use left to the library",
    ]);
  });
});

describe("bundle sizes with the plugin, minified and gzipped", (test) => {
  for (const [steps, limit] of [
    ["map(f), filter(g), take(n), collect", 1150],
    ["stepBy(n), collect", 1350],
    ["filter(f), sortedBy(g), skip(n), take(n), groupBy(f)", 5100],
  ]) {
    test(`${steps}: at most ${limit} B, and no engine`, async () => {
      const names = new Set(steps.match(/\w{2,}/g));
      const main = `import { pipe, ${[...names]} } from "stridewise"; export default (xs, f, g, n) => pipe(xs, ${steps});`;
      const code = await withEsbuild({ "main.js": main });
      const size = gzipSync(code, { level: 9 }).length;
      assert.ok(size <= limit, `It takes ${size} B.`);
      assert.doesNotMatch(code, ENGINE);
    });
  }
});
