import assert from "node:assert/strict";
import { describe } from "../support/describe.js";
import { evaluate, rewrite } from "./rewriting.js";
import { check, fused, IMPORT } from "./sameModule.js";

describe("the plugin sees through a variable or a function that holds", (test) => {
  for (const [title, body, count = 1] of [
    ["a stage", 'const doubled = map(see("f", f)); result = [pipe(xs, doubled, sum), collect(doubled(xs))];', 2],
    ["a step that counts down", "const two = take(2); result = [pipe(xs, two, sum), pipe(xs, two, count)];", 2],
    ["a bare step, or another variable", "let a = sorted, b = a, c = collect; result = [pipe(xs, b, c), c(xs)];", 2],
    ["a flow", "const a = map(f), b = flow(a, take(2), a); result = pipe(xs, when(true, b), b, collect);"],
    [
      "a flow that ends in a consumer",
      "const t = flow(map(f), sum); result = [t(xs), pipe(xs, rev, t), [xs].map(t)];",
      3,
    ],
    [
      "a step that a function makes",
      'const page = (n) => flow(skip(n), take(see("n", 1))); result = pipe(xs, page(1), sum);',
    ],
    [
      "a lazy pipeline",
      'const ys = pipe(see("xs", xs), map(f)); xs.push(9); result = [sum(ys), [...ys], last(ys)];',
      3,
    ],
    ["a range", 'const days = range(see("n", 3)); result = [sum(days), [...days], pipe(days, rev, collect)];', 3],
    [
      "a pipeline that a function makes",
      'result = sum(of(xs)); function of(ys) { see("of"); return pipe(ys, map(f)); }',
    ],
    ["a step that is refused", 'const bad = take(see("n", -1)); see("after"); result = pipe(xs, bad, sum);'],
    ["a source that is refused", 'const bad = pipe(null, map(f)); see("after"); result = sum(bad);'],
  ]) {
    test(title, () => check(body, fused(count)));
  }

  test("a step with type arguments", () =>
    check(
      "const a = take(2)<number>, b = <T,>() => skip(1)<T>, c = sum<number>; result = pipe(xs, a, b<1>(), c);",
      fused(1),
      {
        id: "module.ts",
      },
    ));
});

describe("a flow that goes on after a consumer has a loop for each part:", (test) => {
  for (const [body, ...outcomes] of [
    [
      'const a = flow(map(see("f", f)), groupBy(Boolean), map(first), collect, String); result = [a(xs), pipe(xs, a)];',
      "fused",
      "fused",
    ],
    ["result = pipe({ a: 1 }, flow(Object.values, map(f), sum));", "fused"],
    ["result = own(flow(collect, rev)(xs));", "it ends in no consumer, so it stays lazy; part of it is fused"],
  ]) {
    test(body, () => check(body, outcomes));
  }
});

describe("a variable that is also used outside a loop keeps its value there:", (test) => {
  const also = (name) => `${name} is also used outside a loop`;
  for (const [title, body, ...outcomes] of [
    [
      "a stage",
      'const a = take(see("n", 2)); result = [pipe(xs, a, sum), own(see("a", { a }).a(xs))];',
      also("a"),
      "fused",
    ],
    ["a bare step", "const a = sorted; result = [pipe(xs, a, collect), own([a][0](xs))];", also("a"), "fused"],
    [
      "a pipeline",
      "const a = pipe(range(1, 9, 2), when(xs, flow(rev, map(f)))); result = [sum(a), own(a)];",
      also("a"),
      "fused",
    ],
    [
      "a function's step",
      "const a = (n) => take(n); result = [pipe(xs, a(1), sum), own([a(2)][0](xs))];",
      also("a"),
      "fused",
    ],
    ["a consumer, as a loop", "const a = flow(map(f), sum); result = [pipe(xs, rev, a), [a][0](xs)];", "fused"],
  ]) {
    test(title, () => check(body, outcomes));
  }

  test("an export", () => {
    const { code, outcomes } = rewrite(`${IMPORT} export const two = take(2), total = pipe([1, 2, 3], two, sum);`);
    assert.deepEqual(outcomes, ["two is exported", "fused"]);
    const { two, total, ...others } = evaluate(code);
    assert.deepEqual([[...two("abc")], total, others], [["a", "b"], 3, {}]);
  });

  test("an exported flow that ends in a consumer needs no library", () => {
    const { code, outcomes } = rewrite(`${IMPORT} export const total = flow(map(Number), sum);`);
    assert.deepEqual([outcomes, evaluate(code).total("12")], [fused(1), 3]);
    assert.doesNotMatch(code, /"stridewise"/);
  });
});

describe("a variable is a user's own step where the module does not settle it:", (test) => {
  for (const [title, body] of Object.entries({
    "it is set again": "let a = take(1); a = take(2); result = pipe(xs, a, map(f), rev, sum);",
    "it is a var": "if (xs) var a = take(1); result = pipe(xs, a, map(f), rev, sum);",
    "it is a parameter": "result = ((a = take(1)) => pipe(xs, a, map(f), rev, sum))(own);",
    "its function returns twice":
      "function a(n) { if (n) return own; return take(1); } result = pipe(xs, a(1), map(f), rev, sum);",
    "its function is handed on":
      "const a = (n) => take(n); result = [pipe(xs, a(1), map(f), rev, sum), own([2].map(a)[0](xs))];",
    "eval can see it": 'const a = take(1); result = [pipe(xs, a, map(f), rev, sum), own(eval("a")(xs))];',
  })) {
    test(title, () => {
      const count = body.match(/take/g).length;
      return check(body, [...Array(count).fill("take is used outside a loop"), "fused"]);
    });
  }

  test("it uses itself, or doubles without end", () => {
    assert.equal(
      rewrite(`${IMPORT} const a = () => flow(a(), rev); pipe(xs, a(), sum);`).outcomes.includes("fused"),
      false,
    );
    const doubling = Array.from({ length: 60 }, (_, n) => `const a${n + 1} = flow(a${n}, a${n});`).join("");
    assert.ok(rewrite(`${IMPORT} const a0 = take(1); ${doubling} pipe(xs, a60, sum);`).outcomes.length > 0);
  });
});

describe("a lazy pipeline is fused where it is read:", (test) => {
  const ITEMS = `function* items() { try { for (const x of xs) yield see("pull", x); } finally { see("closed"); } }`;
  for (const [title, body] of Object.entries({
    "a spread": "result = [...pipe(items(), map(f))];",
    "a spread among others": "result = [0, ...pipe(items(), map(f)), 9];",
    "a spread of arguments": "result = Math.max(...(rev(items())));",
    "a spread after return": "result = (() => { return[\n...range(3)].length; })();",
    "Array.from": "result = Array.from(pipe(items(), take(2)));",
    "Array.from with a callback": 'result = Array.from(pipe(items(), map(f)), (x, index) => see("g", x + index));',
    "a Map": "result = new Map(pipe(items(), enumerate));",
    "a pattern": "const [a, b] = pipe(items(), map(f)); result = [a, b];",
    "yield*": "result = [...(function* () { yield* pipe(items(), map(f)); })()];",
    "for…of with continue and break": `result = [];
      outer: for (const [index, x] of pipe(items(), map(f), enumerate)) for (;;) { result.push(x); if (index) break outer; continue outer; }`,
    "for…of with return": "result = (() => { for (const x of pipe(items(), map(f))) return x; })();",
    "for…of with throw": 'for (const x of pipe(items(), map(f))) throw new RangeError("at " + x);',
    "for…of with await":
      'result = (async () => { for (const x of pipe(items(), map(f))) see("got" + (await x)); return 1; })();',
    "for…of with yield, left early": `const g = (function* () { for (const x of pipe(items(), map(f))) yield x; })();
      result = [g.next(), g.return()];`,
    "for await": "result = (async () => { for await (const x of pipe(items(), map(async (x) => x))) return x; })();",
    "for…of in itself": `const ys = pipe(xs, skip(1)); result = []; const go = (n) => { for (const x of ys) n ? go(0) : result.push(x); }; go(1);`,
  })) {
    test(title, () => check(`${ITEMS} ${body}`, fused(1)));
  }

  test("the body of a for…of stays where it is, once", () => {
    const body = "{ mine(x); }";
    assert.equal(rewrite(`${IMPORT} for (const x of pipe(xs, rev, take(2))) ${body}`).code.split(body).length, 2);
  });
});
