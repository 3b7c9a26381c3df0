import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../../scripts/files.ts";
import { run } from "../../scripts/run.ts";
import { once } from "../../spec/package/installed.js";
import { ENGINE } from "../../spec/package/plugin/project.js";
import { describe } from "../../spec/support/describe.js";
import { tool } from "../tools.js";
import { IMPORT, originsOf, pipeline, textsOfSite } from "./page.js";
import { build, filesWith, project, reportIn, writeFiles } from "./project.js";

const BUN = tool(".bin/bun");
const SAMPLE = `${IMPORT} export default ${pipeline("sample")};`;

const FILES = {
  "index.html": '<output></output><script type="module" src="./page.ts"></script>',
  "page.ts": `import {
      filter, join, map, pipe, sortedBy,
    } from "stridewise";
    const text = <string>(${pipeline("client").replaceAll("), ", "),\n")});
    document.querySelector("output")!.textContent = text + ", after";`,
  "command.js": `${IMPORT} console.log(${pipeline("command")});`,
  "samples.js": `import text from "./sample.js" with { type: "text" };
    import path from "./sample.js" with { type: "file" };
    import result from "./sample.js";
    import loaded from "./sample.mts";
    require("./required.js");
    await import("./later.js");
    console.log(JSON.stringify([text, await Bun.file(import.meta.dir + "/" + path).text(), loaded, result]));`,
  "sample.js": SAMPLE,
  "sample.mts": SAMPLE,
  "required.js": SAMPLE,
  "later.js": SAMPLE,
};

let count = 0;

function runScript(text) {
  const script = `import stridewise from "stridewise/plugin"; ${text}`;
  const folder = writeFiles(`bun${count++}`, { ...FILES, "build.js": script });
  return { printed: build(BUN, ["--no-install", "build.js"], folder), out: join(folder, "out") };
}

function bundle(entry, options = "", config = {}) {
  const settings = JSON.stringify({ entrypoints: [entry], outdir: "out", minify: true, ...config });
  return runScript(`await Bun.build({ ...${settings}, plugins: [stridewise.bun(${options})] });`);
}

describe("the plugin in Bun.build", (test) => {
  const page = once(() => bundle("index.html", "{ report: true }", { sourcemap: "linked" }));

  test("builds a page that shows the result", async () =>
    assert.deepEqual(await textsOfSite(page().out), ["client:a,b, after"]));

  test("ships no engine, and no path of this machine", () => {
    assert.deepEqual(filesWith(ENGINE, page().out), []);
    assert.deepEqual(filesWith(project(), page().out, /\.(js|html|map)$/), []);
  });

  test("prints the totals", () => assert.match(reportIn(page().printed).join(), /^1 pipeline fused, 0 /));

  test("has source maps that lead to the user's lines", () =>
    assert.deepEqual(originsOf('", after"', page().out), [`page.ts:${FILES["page.ts"].split("\n").length}`]));

  for (const options of ['{ exclude: "page.*" }', "{ include: /other/ }"]) {
    test(`would ship the engine with ${options}`, () =>
      assert.notDeepEqual(filesWith(ENGINE, bundle("index.html", options).out), []));
  }

  for (const config of [{}, { packages: "external" }, { external: ["stridewise"] }, { external: ["*"] }]) {
    test(`builds a command that needs nothing of the library, with ${JSON.stringify(config)}`, () => {
      const script = join(temporaryFolder(), "command.js");
      cpSync(join(bundle("command.js", "", { target: "bun", ...config }).out, "command.js"), script);
      assert.equal(run(BUN, ["--no-install", script]), "command:a,b\n");
      assert.doesNotMatch(readFileSync(script, "utf8"), ENGINE);
    });
  }

  test("leaves a script alone where it is imported as text or as a file", () => {
    const { out } = bundle("samples.js", "", { target: "bun", loader: { ".mts": "text" } });
    const results = JSON.parse(run(BUN, ["--no-install", join(out, "samples.js")]));
    assert.deepEqual(results, [SAMPLE, SAMPLE, SAMPLE, "sample:a,b"]);
    assert.deepEqual(filesWith(ENGINE, out), []);
  });

  test("fails the build if the report throws", () =>
    assert.throws(() => bundle("command.js", '{ report() { throw new Error("Not " + "here"); } }'), /Not here/));

  test("refuses to be a plugin of the runtime", () =>
    assert.throws(() => runScript("Bun.plugin(stridewise.bun());"), /error: stridewise.bun is only for/));

  test("refuses an older Bun", () => {
    const script = `Object.defineProperty(process.versions, "bun", { value: "1.4.5" });
      await Bun.build({ entrypoints: ["command.js"], plugins: [stridewise.bun()] });`;
    assert.throws(() => runScript(script), /needs Bun 1.5 or later, got 1.4.5/);
  });
});
