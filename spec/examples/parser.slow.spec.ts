import assert from "node:assert/strict";
import { parse, show, splitList } from "../../examples/parser.ts";
import { run } from "../../scripts/run.ts";
import { describe } from "../support/describe.js";

const example = (...args) => run(process.execPath, ["--import", "tsx", "examples/parser.ts", ...args]);

describe("the parser example", (test) => {
  test("prints trees, or an error", () => {
    assert.equal(example(), "(+ 1 2)\n(call foo)\n(-> 42 (- 7 3))\n[ 'A<T, (B, C)>', 'rest' ]\n");
    assert.throws(() => example("1 +"), /line 1, column 4: expected an expression, got the end/);
  });

  test("follows precedence, reads two-character operators, and backtracks", () => {
    const trees = {
      "1 + 2; foo();": "(+ 1 2) (call foo)",
      "1 - 2 - 3 * 4.5": "(- (- 1 2) (* 3 4.5))",
      "-2 ** 3 ** -0 * 2": "(* (- (** 2 (** 3 (- 0)))) 2)",
      "a->b->c - -d": "(-> a (-> b (- c (- d))))",
      "x = y == 1; x <= y": "(= x (== y 1)) (<= x y)",
      "(a) + 1; (a) => a + 1": "(+ a 1) (=> (a) (+ a 1))",
      "f((a, b) => a, () => 0)(größe) /* a * b / c **/": "(call (call f (=> (a b) a) (=> () 0)) größe)",
      " ": "",
    };
    for (const [source, tree] of Object.entries(trees)) assert.equal(parse(source).map(show).join(" "), tree);
  });

  test("gives the line and the column of an error", () => {
    const errors = {
      "1 +\r\n  * 2": 'line 2, column 3: expected an expression, got "*"',
      "a;\nb;\n(a, b) + 1": 'line 3, column 3: expected ")", got ","',
      "/* 😀 */ 1 2": 'line 1, column 12: expected ";", got "2"',
      "(a\n#": 'line 2, column 1: unexpected character "#"',
      "1.": 'line 1, column 2: unexpected character "."',
      "1 /* 2": "line 1, column 3: this comment is never closed",
    };
    for (const [source, message] of Object.entries(errors))
      assert.throws(() => parse(source), new SyntaxError(message));
  });

  test("splits a list at its top-level commas", () => {
    assert.deepEqual(splitList("A<T, (B, C)>, rest"), ["A<T, (B, C)>", "rest"]);
    assert.throws(() => splitList("A<(B>, C"), /"\(" must be closed by "\)", got ">"/);
    assert.throws(() => splitList("A), B"), /"\)" closes nothing/);
  });
});
