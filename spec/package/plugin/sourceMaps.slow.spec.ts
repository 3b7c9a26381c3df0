import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { fromRoot } from "../../../scripts/files.ts";
import { install } from "../../../scripts/install.ts";
import { describe } from "../../support/describe.js";
import { once, tarball } from "../installed.js";
import { build, bundlers, outputOf } from "./bundlers.js";
import { ENGINE } from "./project.js";

/** A program that prints its callback's position. Removing the types moves the callback to another line. */
const WRITTEN = `import { map, pipe, sum } from "stridewise";
interface Row {
  price: number;
}
const where = (error: Error): string => /\\w+\\/\\w+\\.[jt]s:\\d+:\\d+/.exec(error.stack!)![0];
pipe([{ price: 1 }], map((row: Row): number => (console.log(where(new Error())), row.price)), sum);
`;
const PLACE = "src/written.ts:6:67\n";

const { code, map } = transformSync(WRITTEN, { loader: "ts", sourcemap: true, sourcefile: "../src/written.ts" });
const withMap = (address) => `${code}//# sourceMappingURL=${address}\n`;
const appOf = (files) => ({ "main.js": 'import "./lib/compiled.js";', "src/written.ts": WRITTEN, ...files });

describe("a compiled file with its own source map, in esbuild", (test) => {
  const rooted = { ...JSON.parse(map), sourceRoot: "../../src", sources: ["written.ts"], sourcesContent: undefined };
  for (const [form, files] of Object.entries({
    inline: { "lib/compiled.js": withMap(`data:application/json;charset=utf-8;base64,${btoa(map)}`) },
    "inline, without base64": { "lib/compiled.js": withMap(`data:application/json,${encodeURIComponent(map)}`) },
    "beside it, with CRLF": { "lib/compiled.js": withMap("a.map").replaceAll("\n", "\r\n"), "lib/a.map": map },
    "elsewhere, with a root": { "lib/compiled.js": withMap("maps/a.map"), "lib/maps/a.map": JSON.stringify(rooted) },
  })) {
    test(form, async () => {
      const { out, code } = await build("esbuild", appOf(files));
      assert.doesNotMatch(code, ENGINE);
      assert.equal(outputOf(out), PLACE);
      const { sources, sourcesContent } = JSON.parse(readFileSync(join(out, "main.mjs.map"), "utf8"));
      assert.equal(sourcesContent[sources.indexOf("../src/written.ts")], WRITTEN);
    });
  }

  test("has its own places if the map is missing or broken", async () => {
    for (const files of [{}, { "lib/a.map": "{" }]) {
      const { out } = await build("esbuild", appOf({ "lib/compiled.js": withMap("a.map"), ...files }));
      assert.equal(outputOf(out), "lib/compiled.js:3:54\n");
    }
  });
});

describe("the oldest versions of the peers", (test) => {
  const { peerDependencies } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));
  const oldest = Object.entries(peerDependencies).map(([name, range]) => `${name}@${range.replace(">=", "")}`);
  const home = once(() => install(tarball(), ...oldest));

  // Each tool gets the compiled file together with its map, as from a compiler.
  const compiler = { name: "compiler", load: (id) => (id.endsWith("compiled.js") ? { code, map } : null) };
  const loader = `module.exports = function (code) {
    this.callback(null, code, { ...${map}, sources: [require("path").join(__dirname, "src/written.ts")] });
  };`;
  const byLoader = { config: { module: { rules: [{ test: /compiled\.js$/, loader: "./loader.cjs" }] } } };
  const CHOICES = { esbuild: {}, webpack: byLoader, rspack: byLoader };

  for (const name of Object.keys(bundlers)) {
    test(`fuse in ${name}, and keep the source's places`, async () => {
      const files = appOf({ "lib/compiled.js": withMap("a.map"), "lib/a.map": map, "loader.cjs": loader });
      const options = { exclude: "**/other/**", report: ({ reason }) => assert.equal(reason, undefined) };
      const built = await build(name, files, { ...(CHOICES[name] ?? { plugins: [compiler] }), options, home: home() });
      assert.doesNotMatch(built.code, ENGINE);
      assert.match(outputOf(built.out), /^src\/written\.ts:6:/);
    });
  }

  test("tell a parameter's decorator from the parameter", async () => {
    const main = `import { count, sum } from "stridewise";
      const Max = (limit: number) => () => console.log(limit, sum([3]));
      class A { m(@Max(count([1, 2])) count: number) {} }`;
    const config = { tsconfigRaw: { compilerOptions: { experimentalDecorators: true } } };
    const { out } = await build("esbuild", { "main.js": 'import "./a.ts";', "a.ts": main }, { config, home: home() });
    assert.equal(outputOf(out), "2 3\n");
  });
});
