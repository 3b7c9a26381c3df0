import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { describe } from "../support/describe.js";

const PRELUDE = `
  import { filter, map, pipe, range, sum } from "stridewise";
  import { autoCompile, compile } from "stridewise/compile";
  import { limits } from "./lib/compile/auto/hotSites.ts";`;

/** Code for a function that runs a long pipeline, and returns whether generated code called its callback. */
const IS_COMPILED = `
  function isCompiled() {
    let stack;
    pipe(range(2_000_000), map((n) => (n === 0 && (stack = new Error().stack), n)), sum);
    return stack.includes("stridewise-generated");
  }`;

/** Bundles a program with its own copy of the library. */
function bundle(program, { startsAuto = false } = {}) {
  const contents = `${startsAuto ? 'import "./lib/compile/startAuto.ts";' : ""}${PRELUDE}${IS_COMPILED}${program}`;
  const options = { bundle: true, write: false, ignoreAnnotations: true, keepNames: false };
  return buildSync({ stdin: { contents, resolveDir: "." }, ...options }).outputFiles[0].text;
}

function run(input, ...flags) {
  const options = { input, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } };
  return execFileSync(process.execPath, flags, options).trim();
}

/** Counts each `new Function`, and refuses those after the first `allowed`, as a content security policy would. */
const policy = (allowed) => `
  globalThis.attempts = 0;
  globalThis.Function = new Proxy(Function, {
    construct(target, args) {
      if (attempts++ >= ${allowed}) throw new EvalError("refused");
      return new target(...args);
    },
  });`;

describe("autoCompile in a host", (test) => {
  test("starts off in a bundle, and on where a runtime loads the package", () => {
    assert.equal(run(bundle("console.log(isCompiled(), autoCompile(true), isCompiled());")), "false true true");
    assert.equal(run(bundle("console.log(isCompiled());", { startsAuto: true })), "true");
  });

  test("makes no attempt in a page that did not ask", () => {
    const page = bundle("console.log(isCompiled(), attempts);", { startsAuto: true });
    assert.equal(run(`globalThis.document = {}; ${policy(0)} ${page}`), "false 0");
  });

  test("gives the same results where generating code is forbidden", () => {
    const program = `
      const total = compile(filter((x) => x % 2), map((x) => x * 3), sum)([1, 2, 3]);
      console.log(isCompiled(), autoCompile(true), total, [...compile(map((x) => -x))([1])]);`;
    const output = run(bundle(program, { startsAuto: true }), "--disallow-code-generation-from-strings");
    assert.equal(output, "false false 12 [ -1 ]");
  });

  test("is refused once, also by a policy that comes late", () => {
    const program = `
      isCompiled(); isCompiled(); autoCompile(true); isCompiled(); compile(sum)([1]);
      console.log(autoCompile(true), attempts);`;
    assert.equal(run(policy(0) + bundle(program, { startsAuto: true })), "false 1");
    assert.equal(run(policy(1) + bundle(program)), "false 2");
  });

  test("is one switch for two copies of the library, which importing does not put on the global object", () => {
    const copy = (name) => bundle(`globalThis.${name} = { autoCompile, isCompiled };`, { startsAuto: true });
    const program = `
      const isShared = Symbol.for("stridewise.autoCompile") in globalThis;
      a.autoCompile(false);
      const whileOff = b.isCompiled();
      b.autoCompile(true);
      console.log(isShared, whileOff, a.isCompiled());`;
    assert.equal(run(copy("a") + copy("b") + program), "false false true");
  });

  test("keeps no callback, closure or item alive", () => {
    const program = `
      function use() {
        const items = Array.from({ length: 100_000 }, () => ({}));
        const captured = { count: 0 };
        const f = (item) => (captured.count++, 1);
        for (let run = 0; run < 50; run++) pipe(items, map(f), sum) + [...pipe(items, map(f))].length;
        return [items, items[0], captured, f].map((value) => new WeakRef(value));
      }
      const references = use();
      setTimeout(() => {
        gc();
        console.log(attempts, references.filter((reference) => reference.deref()).length);
      });`;
    const flags = ["--expose-gc", "--no-concurrent-recompilation"];
    assert.equal(run(policy(Infinity) + bundle(program, { startsAuto: true }), ...flags), "1 0");
  });
});
