import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fromRoot } from "../../scripts/files.ts";
import { run } from "../../scripts/run.ts";
import { describe } from "../support/describe.js";
import { ENTRIES, installedPath, project, write } from "./installed.js";

/** Checks that a user's file compiles in a project without Node's types. */
function assertCompiles(name, text, flags = ["--module", "nodenext"]) {
  const strict = ["--strict", "--declaration", "--emitDeclarationOnly", "--lib", "es2022"];
  assert.equal(run(fromRoot("node_modules/.bin/tsc"), [...strict, ...flags, write(name, text)], project()), "");
}

const LIBRARY = `
  import { filter, flow, iter, map, merger, minBy, peekable, putBack, sortedBy, stop, take, withPosition } from "stridewise";
  import * as async from "stridewise/async";
  export const handles = [peekable([1]), iter([1]), merger([[1]]), async.peekable([1])] as const;
  export const values = [stop(1), putBack(1), withPosition([1])] as const;
  export const steps = [take(1), filter((x: number) => x > 0), filter(Boolean), minBy(String), sortedBy(String)] as const;
  export const flows = [flow(map(Number), take(1)), async.filter(async (x: number) => x > 0)] as const;`;

describe("the installed declarations", (test) => {
  for (const extension of ["mts", "cts"]) {
    test(`let a library in .${extension} emit the types that it infers`, () => {
      assertCompiles(`library.${extension}`, LIBRARY);
    });
  }

  test("give an async operation the doc that it inherits", () => {
    const text = readFileSync(installedPath("dist/cjs/async/index.d.ts"), "utf8");
    const [comment] = /\/\*\*(?:(?!\*\/).)*\*\/\ndeclare function maxBy\b/s.exec(text);
    assert.match(comment, /greatest key.*Cost:.*@throws RangeError.*@example\n \* await /s);
    assert.doesNotMatch(text, /@inheritDoc/);
  });

  test("resolve without the exports of package.json", () => {
    const flags = ["--module", "commonjs", "--moduleResolution", "node10", "--ignoreDeprecations", "6.0"];
    assertCompiles("old.ts", ENTRIES.map((entry) => `import {} from "${entry}";`).join("") + LIBRARY, flags);
  });

  for (const entry of ENTRIES) {
    test(`of ${entry} stand alone, and declare Symbol.advanceBy`, () => {
      assertCompiles("alone.mts", `import {} from "${entry}"; export const key: symbol = Symbol.advanceBy;`);
    });
  }
});
