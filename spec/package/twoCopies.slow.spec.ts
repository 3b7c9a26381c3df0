import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fromRoot } from "../../scripts/files.ts";
import { run } from "../../scripts/run.ts";
import { describe } from "../support/describe.js";
import { installedPath, project, runFile, write } from "./installed.js";

/** Evaluates a function's body with `a` as one copy and `b` as the other, both ways round. */
function assertBothWays(body, expected) {
  const code = `
    import { createRequire } from "node:module";
    const copy = async (load) => ({
      ...(await load("stridewise")),
      ...(await load("stridewise/compile")),
      async: await load("stridewise/async"),
    });
    const esm = await copy((entry) => import(entry));
    const cjs = await copy(createRequire(import.meta.url));
    const use = async (a, b) => { ${body} };
    console.log(JSON.stringify([await use(esm, cjs), await use(cjs, esm)]));`;
  assert.deepEqual(JSON.parse(runFile("both.mjs", code)), [expected, expected]);
}

describe("the ESM and the CommonJS copy in one program", (test) => {
  test("are two copies with the same keys", () => {
    const keys = '["ADVANCE_BY", "SIZE_HINT", "NEXT_BACK", "ADVANCE_BACK_BY"]';
    assertBothWays(`return [a.take === b.take, ${keys}.every((key) => a[key] === b[key])];`, [false, true]);
  });

  test("pass skips, sizes and the back end to each other", () => {
    assertBothWays(
      `let calls = 0;
      const items = a.pipe(a.range(1e15), b.mapPure((x) => (calls++, x / 1e14)), a.stepBy(3e14), b.rev, a.skip(1));
      return [b.sizeHint(items[Symbol.iterator]()), b.collect(items), calls];`,
      [[3, 3], [6, 3, 0], 3],
    );
  });

  test("know each other's stop", () => {
    assertBothWays(
      `const result = a.pipe([1, 2, 3], a.tryFold(0, (total, x) => (x === 3 ? b.stop(total) : total + x)));
      return [a.isStop(result), result.value];`,
      [true, 3],
    );
  });

  test("know each other's descending", () => {
    assertBothWays("return a.collect(a.sortedBy((x) => (x % 2 ? b : a).descending(x))([1, 2, 3]));", [3, 2, 1]);
  });

  test("know each other's putBack", () => {
    assertBothWays(
      `const tokens = a.peekable([">>", "x"]);
      tokens.nextIfMap(() => b.putBack(">"));
      return b.collect(tokens);`,
      [">", "x"],
    );
  });

  test("leave a rejected item in each other's peekable, also behind byRef", () => {
    assertBothWays(
      `const items = a.peekable([1, 2, 3, 4]);
      const run = a.pipe(items, b.nextIf((x) => x < 2), a.collect);
      return [run, a.pipe(items, b.byRef, a.nextIf((x) => x < 4), b.collect), items.peek()];`,
      [[1], [2, 3], 4],
    );
  });

  test("take items on trial from each other's peekable, sync or async", () => {
    assertBothWays(
      `const run = b.async.nextIfMap((x) => (x < 3 ? -x : null));
      const read = async (items) => [await a.pipe(items, run, a.async.collect), await items.peek()];
      return [await read(a.peekable([1, 2, 3])), await read(a.async.peekable([1, 2, 3]))];`,
      Array(2).fill([[-1, -2], 3]),
    );
  });

  test("compile each other's steps", () => {
    assertBothWays("return a.compile(b.stepBy(4e14), a.map((x) => x / 1e14), b.collect)(b.range(1e15));", [0, 4, 8]);
  });

  test("pass async skips to each other", () => {
    assertBothWays("return a.pipe(a.range(1e15), b.async.skip(1e14), a.async.stepBy(10), b.async.nth(1));", 1e14 + 10);
  });

  test("have declarations that fit each other", () => {
    // The ESM and CommonJS formats of one installation share their declarations, so make a real second copy.
    cpSync(installedPath("dist/cjs"), join(project(), "second"), { recursive: true });
    write("copy.cts", 'export * from "./second/index.js";');
    write(
      "both.mts",
      `import * as esm from "stridewise";
      import * as cjs from "./copy.cjs";

      class Zeros implements esm.Advanceable, cjs.Advanceable, esm.SizeHinted, cjs.SizeHinted {
        [Symbol.advanceBy](n: number) { return n; }
        [cjs.SIZE_HINT]() { return [Infinity, Infinity] as const; }
      }
      export const passed: number = new Zeros()[esm.ADVANCE_BY](1);
      export const handle: cjs.Peekable<number> = esm.peekable([1]);
      export const stopped: esm.Stop<"why"> = cjs.stop("why");
      export const accepted: string | undefined = handle.nextIfMap((x) => (x > 0 ? "yes" : esm.putBack(0)));
      export const items: number[] = esm.pipe(cjs.range(3), esm.map((x) => x + 1), cjs.collect);`,
    );
    const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "--lib", "es2022"];
    assert.equal(run(fromRoot("node_modules/.bin/tsc"), [...flags, "both.mts"], project()), "");
  });
});
