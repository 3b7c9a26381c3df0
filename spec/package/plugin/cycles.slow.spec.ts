import assert from "node:assert/strict";
import { describe } from "../../support/describe.js";
import { build, bundlers, outputOf } from "./bundlers.js";

const A = `import { join, pipe, sorted } from "stridewise";
  export function listed() { return pipe([3, 1, 2], sorted, join()); }`;

/**
 * A module that calls `listed`, and has no loop of its own. It imports the library, so without the plugin `listed`
 * would work even before a.js has run.
 */
const callerOf = (from) => `import { peekable } from "stridewise";
  import { listed } from "${from}";
  console.log(peekable([0]).peek(), listed());`;

/** In each case, b.js calls a function from a.js before a.js has run. */
const CYCLES = {
  "a.js imports b.js before the library": {
    "main.js": 'import "./a.js";',
    "a.js": `import "./b.js"; ${A}`,
    "b.js": callerOf("./a.js"),
  },
  "a barrel file has b.js before a.js, whose imports have not run either": {
    "main.js": 'import "./index.js";',
    "index.js": 'export * from "./b.js"; export * from "./a.js";',
    "a.js": A,
    "b.js": callerOf("./index.js"),
  },
};

for (const [cycle, files] of Object.entries(CYCLES)) {
  describe(`an import cycle where ${cycle}`, (test) => {
    for (const name of Object.keys(bundlers)) {
      for (const external of [undefined, "name"]) {
        test(`${name}, with the library ${external ? "external" : "bundled"}`, async () => {
          assert.equal(outputOf((await build(name, files, { external })).out), "0 1,2,3\n");
        });
      }
    }
  });
}
