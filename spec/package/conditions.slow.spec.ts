import assert from "node:assert/strict";
import { build } from "esbuild";
import { describe } from "../support/describe.js";
import { withEsbuild, withRollup, withVite, withWebpack } from "./builders.js";
import { COMPILED, hotProgram, IMPORT, PLAIN, REQUIRE } from "./hotProgram.js";
import { ENTRIES, runFile, write } from "./installed.js";

const esbuildWith = (options) => async (application) => {
  const entryPoints = [write("conditions.js", application)];
  return (await build({ entryPoints, bundle: true, format: "esm", write: false, ...options })).outputFiles[0].text;
};

/** Each way to bundle, and whether it is a production build. */
const BUNDLERS = [
  ["esbuild", withEsbuild, false],
  ["esbuild for Node", esbuildWith({ platform: "node" }), false],
  ["esbuild for production", esbuildWith({ conditions: ["production"] }), true],
  ["esbuild for Node in production", esbuildWith({ platform: "node", conditions: ["production"] }), true],
  ["esbuild without the module condition", esbuildWith({ platform: "neutral" }), false],
  ["rollup", withRollup, true],
  ["Vite", withVite, true],
  ["webpack", withWebpack, true],
];

const MISTAKES = `import { max, pipe, sortedBy } from "stridewise";
  for (const mistake of [() => sortedBy("name"), () => pipe([], false), () => max([{}, {}])]) {
    try { mistake(); } catch (error) { console.log(error.message); }
  }`;
const WITH_ADVICE = [
  'sortedBy: key must be a function, got "name"; write sortedBy((item) => item.name)',
  "pipe: steps[0] must be a function, got boolean; for an optional step, write when(condition, step)",
  "max: what is compared must be a number, string, Date or array, got [object Object]; write maxBy((item) => item.name)",
].join("\n");
const WITHOUT_ADVICE = WITH_ADVICE.replaceAll(/; .*/g, "");

describe("where Node loads the package", (test) => {
  for (const entry of ENTRIES) {
    test(`autoCompile is on if ${entry} comes first`, () => {
      assert.equal(runFile("hot.mjs", hotProgram(`import "${entry}"; ${IMPORT}`)), COMPILED);
      assert.equal(runFile("hot.cjs", hotProgram(`require("${entry}"); ${REQUIRE}`)), COMPILED);
    });
  }

  test("autoCompile stays off if it was turned off before the main entry was loaded", () => {
    const load = `require("stridewise/compile").autoCompile(false); ${REQUIRE}`;
    assert.equal(runFile("hot.cjs", hotProgram(load)), PLAIN);
  });

  // Only `node-addons` and `module-sync` distinguish Node from a bundler that targets Node. A flag turns off each one.
  for (const others of [[], ["--no-addons"], ["--no-experimental-require-module"]]) {
    const flags = ["--conditions=production", ...others];
    test(`${flags.join(" ")} changes nothing`, () => {
      assert.equal(runFile("hot.mjs", hotProgram(IMPORT), { flags }), COMPILED);
      assert.equal(runFile("hot.cjs", hotProgram(REQUIRE), { flags }), COMPILED);
      assert.equal(runFile("mistake.mjs", MISTAKES, { flags }), WITH_ADVICE);
    });
  }
});

for (const [name, bundle, isProduction] of BUNDLERS) {
  const outputOf = async (application) => runFile("bundle.mjs", await bundle(application));

  describe(`in a bundle by ${name}`, (test) => {
    test("autoCompile is off, and none of the compiler is there", async () => {
      assert.equal(await outputOf(hotProgram(IMPORT)), PLAIN);
      assert.doesNotMatch(await bundle(`${IMPORT} globalThis.kept = [pipe, range, map, sum];`), /\bFunction\(/);
    });

    test("autoCompile is one call away", async () => {
      const load = `${IMPORT} import { autoCompile } from "stridewise/compile"; autoCompile(true);`;
      assert.equal(await outputOf(hotProgram(load)), COMPILED);
    });

    test(`a message names the mistake ${isProduction ? "without" : "with"} advice`, async () => {
      assert.equal(await outputOf(MISTAKES), isProduction ? WITHOUT_ADVICE : WITH_ADVICE);
    });
  });
}

describe("a bundle that both imports and requires the package", (test) => {
  const application = `${IMPORT} console.log(require("stridewise").map === map);`;

  test("has one copy", async () => {
    assert.equal(runFile("bundle.mjs", await withEsbuild(application)), "true");
  });

  test("has one copy under the production condition alone", async () => {
    const bundle = esbuildWith({ platform: "node", conditions: ["production"] });
    assert.equal(runFile("bundle.mjs", await bundle(application)), "true");
  });
});
