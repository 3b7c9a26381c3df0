import assert from "node:assert/strict";
import { SourceMap } from "node:module";
import { parseSync } from "oxc-parser";
import * as library from "stridewise";
import { transform } from "../../lib/plugin/rewriting/transform.js";
import { describe } from "../support/describe.js";
import { evaluate, rewrite } from "./rewriting.js";
import { check, fused, IMPORT } from "./sameModule.js";

describe("the plugin fuses", (test) => {
  for (const [expression, count = 1] of [
    ['pipe(see("xs", xs), map(see("f", f)), take(see("n", 2)), enumerate, collect)'],
    ['pipe(range(see("n", 9)), fold(see("init", 1), (a, b) => a + b))'],
    ["pipe(xs, when(true, map(f)), when(false, take(1)), when(xs, sorted,), collect,)"],
    ["minMax(xs)"],
    ["sum(range(5))"],
    ['nth(see("n", 1))(see("xs", xs))'],
    ["collect(pipe(xs, map(f)))"],
    ["collect(enumerate(sorted(xs)))"],
    ['find(see("p", Boolean))(take(see("n", 2))(pipe(see("xs", xs), map(see("f", f)))))'],
    ['pipe(pipe(see("xs", xs), map(see("f", f))), take(see("n", 2)), sum)'],
    ['pipe(map(see("f", f))(see("xs", xs)), take(see("n", 2)), sum)'],
    ['pipe(xs, map(f), sum, see("step", String))'],
    ["pipe(range(4), sum, String)"],
    ['pipe(xs, map(f), collect, take(see("n", 2)), sum)'],
    ["count(pipe(xs, map(f), collect))", 2],
    ["pipe(xs, map((x) => pipe(range(x), map((y) => sum([x, y])), sum)), collect)", 3],
    ['pipe(xs, own, take(see("n", 2)), collect)'],
    ["pipe(xs, own, sumBy(f))"],
    ["pipe({ a: 1 }, Object.values, sum)"],
    ["pipe(xs, function* (items) { yield* items; }, sum)"],
    ["pipe(xs, enumerate, Object.fromEntries)"],
    ["[...pipe(xs, map(f), Array.from)]"],
    ['pipe(xs, flow(map(see("f", f)), flow(take(see("n", 2)))), when(true, flow(rev, skip(1))), sum)'],
    ['flow(map(see("f", f)), sum)(see("xs", xs))'],
    ["pipe([xs, [4]], map(mean), collect)", 2],
    ["pipe([xs, [4]], sumBy(flow(map(f), sum)))", 2],
    ['[xs, []].map(sumBy(see("f", f)))'],
    ["Promise.resolve(xs).then(sum)"],
    ["pipe(xs, take(count(xs) - 1), collect)", 2],
    ["pipe((0, xs), (map)((0, f)), (collect))"],
    ["(() => { return(pipe)(xs, sum); })()"],
    ["pipe(xs, // a, (comment\n map(f) /* ) */, collect).length"],
    ['pipe("é😀", map((c) => "😀" + c), collect)'],
  ]) {
    test(expression, () => check(`result = ${expression};`, fused(count)));
  }

  test("with aliases", async () => {
    const imports = 'import { pipe as p, drop, "map" as filter, toArray } from "stridewise";';
    assert.doesNotMatch(
      await check("result = p(xs, filter(f), drop(1), toArray);", fused(1), { imports }),
      /"stridewise"/,
    );
  });

  test("through a namespace", async () => {
    const imports = 'import * as s from "stridewise";';
    assert.doesNotMatch(await check('result = s.pipe(xs, s["map"](f), s.sum);', fused(1), { imports }), /"stridewise"/);
  });

  test("under each second name that the library has, as under the first", () => {
    const aliases = Object.entries(library).filter(
      ([name, value]) => typeof value === "function" && value.name !== name,
    );
    assert.ok(aliases.length >= 7);
    const use = (name) =>
      rewrite(`import * as s from "stridewise"; s.pipe(xs, s.${name}(f)); s.pipe(xs, s.${name}, s.sum);`);
    for (const [name, { name: first }] of aliases.filter(([, value]) => value.name in library))
      assert.deepEqual(use(name).outcomes, use(first).outcomes, name);
  });

  test("through TypeScript's wrappers", () =>
    check(
      `result = [
        (pipe as any)(xs as number[], map<number, number>(f)!, (take(2) satisfies object), <any>collect<number>),
        sum<number>(pipe(xs!, map(f)) as Iterable<number>),
      ];`,
      fused(2),
      { id: "module.ts" },
    ));

  test("in JSX", () =>
    check(
      `const h = (...args) => args;
      result = <ul id={sum(xs)}>it's {pipe(xs, map((x: number) => <li>{x}</li>), collect)}</ul>;`,
      fused(2),
      { id: "module.tsx" },
    ));
});

describe("an argument keeps its surroundings:", (test) => {
  for (const [title, body] of Object.entries({
    await: "result = (async () => pipe(await xs, take(await 2), collect))();",
    yield:
      "const g = (function* () { return pipe(yield, take(yield), collect); })(); g.next(); g.next(xs); result = g.next(2);",
    "this and arguments":
      "result = function () { return pipe(arguments, map((x) => x * this.k), sum); }.call({ k: 2 }, 1, 2);",
    "a class field": "result = new (class { #k = 2; total = pipe(xs, map((x) => x * this.#k), sum); })().total;",
    "super in a static block": "class A { static xs = xs; } class B extends A { static { result = sum(super.xs); } }",
    "a default parameter": "result = ((a, b = pipe(a, map(f), sum)) => { var sum; return b; })(xs);",
  })) {
    test(title, () => check(body, fused(1)));
  }

  test("a callback's text stands once, where it was written", () => {
    const callback = "(x) => { /* mine */ return x }";
    const [call, ...functions] = rewrite(`${IMPORT} pipe(xs, map(${callback}), sum);`).code.split("\n;");
    assert.ok(call.includes(callback));
    assert.doesNotMatch(functions.join(), /mine/);
  });
});

describe("errors come in the order of pipe:", (test) => {
  for (const expression of [
    'pipe(see("xs", xs), take(see("n", -1)), map(see("f", f)), collect)',
    'pipe(see("xs", null), map(see("f", f)), take(see("n", -1)), collect)',
    'pipe(see("xs", null), map(see("f", f)), take(see("n", 1)), collect)',
    'pipe(pipe(see("xs", null), map(see("f", f))), take(see("n", -1)), collect)',
    'pipe(map(see("f", f))(see("xs", 5)), take(see("n", 1)), collect)',
    'pipe(see("xs", null), flow(map(see("f", f)), take(see("n", -1))), collect)',
    '[...pipe(see("xs", 5), when(see("c", false), rev))]',
    'nth(see("n", -1))(see("xs", null))',
    'pipe(range(see("n", "9")), take(see("n", -1)), collect)',
  ]) {
    test(expression, () => check(`result = ${expression};`, fused(1)));
  }
});

const alone = (name) => `the library is faster for ${name}, since the step before may use it`;
const loose = (name) => `${name} is used outside a loop`;
const JOINED = "a step of your own stands in a flow, a when or a lazy pipeline";
const PARTLY = "; part of it is fused";

describe("the plugin leaves to the library", (test) => {
  for (const [expression, ...outcomes] of [
    ["pipe(xs, (items) => take(2)(items), sumBy(f))", alone("sumBy"), "it ends in no consumer, so it stays lazy"],
    ["((step) => pipe(xs, step, map(f), collect))(own)", alone("collect")],
    ['pipe(xs, ...see("steps", [own, rev]), map(see("f", f)), take(2), sum)', "fused", loose("rev")],
    ["pipe(xs, xs ? rev : own, sum)", alone("sum"), loose("rev")],
    ["pipe(xs, take(...[2]), sum)", "the arguments of take are spread"],
    ["pipe(4, range, sum)", alone("sum"), loose("range")],
    ["collect(pipe(xs, own, map(f)))", JOINED],
    ["pipe(xs, flow(own, map(f)), sum)", JOINED],
    ["pipe(xs, cycle, take(4), map(f), count)", "cycle has no loop"],
    ["count(pipe(xs, cycle, take(4)))", "cycle has no loop"],
    ["pipe(once(1), map(f), sum)", "once has no loop"],
    ["pipe(range(3), own, map(f), sum)", `a step of your own reads a source of the library's${PARTLY}`],
    ["pipe(xs, stepBy(2), rev, collect)", "a loop cannot start at the end of stepBy"],
    ["pipe(xs, map(f), own)", "a step of your own reads map"],
    ["own(pipe(xs, map(f)))", "it ends in no consumer, so it stays lazy"],
    ["own(pipe(xs, collect, map(f)))", `it ends in no consumer, so it stays lazy${PARTLY}`],
    ["Object.keys({ ...pipe(xs, map(f)) })", "it ends in no consumer, so it stays lazy"],
    ["((Set) => new Set(rev(xs)).kept)(class { kept = 1; })", "it ends in no consumer, so it stays lazy"],
    ["pipe(...[xs, own], sum)", "its arguments do not show one source"],
    ["sum(xs, see('extra'))", "its arguments do not show one source"],
    ["sum()", "its arguments do not show one source"],
    ["pipe([sum], includes(sum))", "fused", loose("sum"), loose("sum")],
    ["pipe(xs)"],
    ["pipe(xs, own, when(true, own), flow(own))"],
  ]) {
    test(expression, () => check(`result = ${expression};`, outcomes));
  }

  for (const expression of ["pipe(xs, map(f), collect())", "pipe(xs, map, sum)", "pipe(xs, when(true, own), sum)"]) {
    test(`${expression}, whole`, () => {
      const original = `${IMPORT} ${expression};`;
      const { code, outcomes } = rewrite(original);
      assert.equal(code, original);
      assert.ok(outcomes.length > 0 && !outcomes.includes("fused"));
    });
  }

  test("a pipeline that is too long for one loop", () =>
    check(`result = pipe([1], ${"map(f), ".repeat(40)} sum);`, ["its loop would be too large"]));

  test("other packages", () => {
    for (const entry of ["remeda", "./stridewise", "stridewise-extras"]) {
      const code = `import { pipe, sum } from "${entry}"; pipe(xs, sum);`;
      assert.deepEqual(rewrite(code), { code, outcomes: [] });
    }
  });

  test("a file that is too deep for the stack", () => {
    const code = `${IMPORT} sum(xs); ${"a + ".repeat(20_000)} a;`;
    const outcomes = ["the file cannot be rewritten: Maximum call stack size exceeded"];
    assert.deepEqual(rewrite(code), { code, outcomes });
  });

  test("a file that it cannot parse", () => {
    assert.match(rewrite(`${IMPORT} sum(xs`).outcomes[0], /^the file cannot be parsed: /);
  });
});

describe("a name that hides an import is left alone:", (test) => {
  const MINE = '() => "mine"';
  for (const body of [
    `((sum) => (result = sum(xs)))(${MINE});`,
    `(({ a: [, sum = ${MINE}] }) => (result = sum(xs)))({ a: [] });`,
    `((...[sum]) => (result = sum(xs)))(${MINE});`,
    `((sum, total = sum(xs)) => (result = total))(${MINE});`,
    `const sum = ${MINE}; result = sum(xs);`,
    'result = sum(xs); function sum() { return "mine"; }',
    "(() => { result = sum(xs); if (xs) { for (;;) { var sum; break; } } })();",
    '(function sum(again) { result = again ? "mine" : sum(true); return result; })();',
    "(class sum { static { result = sum(xs); } });",
    "class sum {} result = sum(xs);",
    "(class { static { result = sum(xs); { var sum; } } });",
    `for (const sum of [${MINE}]) result = sum(xs);`,
    `for (let sum = ${MINE}; !result; ) result = sum(xs);`,
    `try { throw ${MINE}; } catch (sum) { result = sum(xs); }`,
    `switch (1) { case 1: const sum = ${MINE}; case 2: result = sum(xs); }`,
    `result = { sum: ${MINE} }.sum(xs);`,
  ]) {
    test(body, () => check(body, []));
  }

  test("but only in its own scope", () =>
    check(
      "{ const sum = 1; } (function () { var sum; }); switch ((result = sum(xs))) { default: let sum; }",
      fused(1),
    ));

  test("a step", () => check("const map = () => own; result = pipe(xs, map(f), sum);", [alone("sum")]));

  test("but not in the decorator of a parameter of that name", () => {
    const code = `${IMPORT} sum(xs); class A { m(@Max(count([1, 2])) count: number) { return count(xs); } }`;
    const rewritten = rewrite(code, "module.ts");
    assert.deepEqual(rewritten.outcomes, fused(2));
    assert.match(rewritten.code, /@Max\(\$sw_loop\d+\(\[1, 2\]\)\) count: number\) \{ return count\(xs\)/);
  });

  test("a member of another block of a namespace", () => {
    const code = `${IMPORT} namespace A { export const sum = () => 0; } namespace A { sum(xs); }`;
    assert.equal(rewrite(code, "module.ts").code, code);
  });
});

describe("the rewritten module", (test) => {
  test("keeps its directives first", () => {
    const head = '#!/usr/bin/env node\n/** @jsxImportSource preact */\n"use client";\n';
    assert.ok(rewrite(`${head}${IMPORT} sum(xs);`).code.startsWith(`${head}import `));
  });

  test("keeps the imports that it still uses", () => {
    const { code } = rewrite(`${IMPORT} sum(xs); export { rev }; export const kept = [{ take }, <last.name />];`);
    assert.match(code, /import \{ last, rev, take\s+\} from "stridewise"/);
    assert.match(rewrite(`${IMPORT} sum(xs); eval("rev");`).code, /\brev,/);
  });

  test("imports the helpers, before any module that may call back as it loads", () => {
    const { code } = rewrite(`export * from "before"; ${IMPORT} import "after"; sum(xs);`);
    assert.deepEqual(code.match(/"(before|helpers|stridewise|after)"/g), ['"helpers"', '"before"', '"after"']);
  });

  test("keeps apart the statements around an import that has gone", () => {
    const code =
      'import { sum } from "stridewise"\nexport const a = sum([1])\nimport { map } from "stridewise";\n[a].pop() // end';
    assert.equal(evaluate(rewrite(code).code).a, 1);
  });

  test("may declare any name that the loops use, such as Map or undefined", () => {
    const original = `import * as $ from "stridewise";
      export const $results = [$.pipe("aab", $.unique, $.countBy((x) => x)), $.first([]), $.pipe($.range(3), $.sum)];`;
    const words = new Set(
      rewrite(original)
        .code.split("\n;")[1]
        .match(/[$a-z][\w$]*/gi),
    );
    const names = [...words].filter(
      (word) => parseSync("a.mjs", `let ${word};`, { showSemanticErrors: true }).errors.length === 0,
    );
    assert.ok(["Map", "undefined", "$sw_loop1"].every((name) => names.includes(name)));
    const { code, outcomes } = rewrite(`${original} let ${names.map((name) => `${name} = 0`)};`);
    assert.deepEqual(outcomes, fused(3));
    assert.deepEqual(evaluate(code).$results, evaluate(original).$results);
  });

  test("is not made where globalThis is hidden too", () => {
    const code = `${IMPORT} const globalThis = {}; sum(xs);`;
    assert.deepEqual(rewrite(code), { code, outcomes: ["the file declares its own globalThis"] });
  });

  test("has a function for each site", () => {
    assert.equal(rewrite(`${IMPORT} sum(xs); sum(ys);`).code.match(/^;?function \$sw_loop/gm).length, 2);
  });

  test("has a source map that leads to each call, step and callback", () => {
    const source = `${IMPORT}\nconst é = "😀", total = pipe(\n  xs,\n  map((x) => mine(x)),\n  sum,\n);\nafter();`;
    const { code, map } = transform(source, "module.js", "helpers").output;
    function originOf(text) {
      const lines = code.slice(0, code.indexOf(text)).split("\n");
      const { originalLine, originalColumn } = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length);
      return source.split("\n")[originalLine].slice(originalColumn);
    }
    assert.deepEqual(["$sw_loop1(", "$sw_map(", "mine(", "after("].map(originOf), [
      "pipe(",
      "map((x) => mine(x)),",
      "mine(x)),",
      "after();",
    ]);
  });
});
