import assert from "node:assert/strict";
import { describe } from "../../support/describe.js";
import { build, outputOf } from "./bundlers.js";

const FILES = {
  "main.js": `import { peekable, sum } from "stridewise"; console.log(sum([1, 2]), peekable([4]).peek());`,
};

const PACKAGE = /^[^./]|node_modules/;
const external = (request) => (PACKAGE.test(request) ? request : undefined);

/** Checks that the bundle runs, and that it imports the library but not the loops' helpers. */
async function checkBuild(name, choices) {
  let timer;
  const hang = new Promise((_, reject) => (timer = setTimeout(reject, 60_000, new Error("The build hangs."))));
  const { out, code } = await Promise.race([build(name, FILES, choices), hang]).finally(() => clearTimeout(timer));
  assert.deepEqual(code.match(/(?<=\bfrom ?["'])[^"']+/g), ["stridewise"]);
  assert.equal(outputOf(out), "3 4\n");
}

const IN_BOTH = {
  "an object": { stridewise: "stridewise" },
  "a RegExp": PACKAGE,
  "an async function": async ({ request }) => external(request),
  "a function that calls back later": ({ request }, answer) => void setImmediate(answer, null, external(request)),
};
const FORMS = {
  webpack: {
    ...IN_BOTH,
    "the older function": (_context, request, answer) => answer(null, external(request)),
  },
  rspack: {
    ...IN_BOTH,
    "a function that returns its answer": ({ request }) => external(request),
    "a layer's rule": { byLayer: { default: PACKAGE } },
    "a function of the layer": { byLayer: () => PACKAGE },
  },
};

for (const [name, forms] of Object.entries(FORMS)) {
  describe(`externals in ${name}`, (test) => {
    // Turn off the minifier, which takes most of the build time.
    const config = { optimization: { minimize: false }, devtool: false };
    for (const [form, externals] of Object.entries(forms))
      test(form, () => checkBuild(name, { config: { ...config, externals } }));

    test("a rule that a later plugin adds", () => {
      const add = (compiler) =>
        compiler.hooks.environment.tap("add", () => void (compiler.options.externals = PACKAGE));
      return checkBuild(name, { config, plugins: [{ apply: add }] });
    });
  });
}

describe("external, where another plugin resolves an id without an importer", (test) => {
  const asking = {
    name: "asking",
    async buildStart() {
      await this.resolve("node:fs");
    },
  };
  for (const name of ["vite", "rollup", "rolldown"])
    test(name, () => checkBuild(name, { external: "packages", plugins: [asking] }));
});
