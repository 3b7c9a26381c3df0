import assert from "node:assert/strict";
import { collect, peekable } from "stridewise";
import { describe } from "../support/describe.js";
import { spy } from "../support/tracked.js";

const pairs = ["()", "<>", "||"].map((pair) => [...pair]);
const until = (char) => char === ",";

function cut(text, options = {}) {
  const chars = peekable(text);
  return [chars.nextBalanced({ pairs, until, ...options }).join(""), collect(chars).join("")];
}

describe("nextBalanced", (test) => {
  test("stops at the first match outside brackets, at an unopened closer, or at the end", () => {
    assert.deepEqual(cut("A<T, (B, C)>, rest"), ["A<T, (B, C)>", ", rest"]);
    assert.deepEqual(cut("f(a)) b"), ["f(a)", ") b"]);
    assert.deepEqual(cut("f(a, b)"), ["f(a, b)", ""]);
    assert.deepEqual(cut(",a"), ["", ",a"]);
    assert.deepEqual(cut(""), ["", ""]);
  });

  test("takes a pair of equal brackets, and an opener as the end", () => {
    assert.deepEqual(cut("|a, (|b, c|)|, d"), ["|a, (|b, c|)|", ", d"]);
    assert.deepEqual(cut("f<(a)>(b)", { until: (char) => char === "(" }), ["f<(a)>", "(b)"]);
  });

  test("compares keys, and asks until only outside brackets", () => {
    const tokens = Array.from("(,),", (text) => ({ text }));
    const asked = spy((token) => token.text === ",");
    assert.deepEqual(peekable(tokens).nextBalanced({ pairs, until: asked, key: (t) => t.text }), tokens.slice(0, 3));
    assert.deepEqual(asked.calls, [tokens[0], tokens[3]]);
  });

  test("names both brackets of a wrong or missing closer, and takes nothing", () => {
    for (const [text, found] of Object.entries({ "a(b>c": '">"', "a<(b": "the end" })) {
      const chars = peekable(text);
      const error = new SyntaxError(`nextBalanced: "(" must be closed by ")", got ${found}`);
      assert.throws(() => chars.nextBalanced({ pairs, until }), error);
      assert.equal(collect(chars).join(""), text);
    }
  });

  test("takes nothing if a callback throws", () => {
    const chars = peekable("a(b)");
    const key = (char) => (char === "b" ? assert.fail("key") : char);
    assert.throws(() => chars.nextBalanced({ pairs, until, key }), /key/);
    assert.equal(chars.peek(), "a");
  });

  test("follows brackets 100,000 deep", () => {
    const deep = `${"(<".repeat(50_000)},${">)".repeat(50_000)}`;
    assert.deepEqual(cut(`${deep},x`), [deep, ",x"]);
  });

  test("refuses bad options", () => {
    assert.throws(() => peekable("").nextBalanced(), /^TypeError: nextBalanced: options must be/);
    for (const bad of [undefined, ["(", ")"], [["("]]]) {
      assert.throws(() => cut("", { pairs: bad }), /^TypeError: nextBalanced: pairs must be like/);
    }
    assert.throws(() => cut("", { pairs: [...pairs, ["(", "]"]] }), /^RangeError: .* got "\(" twice/);
    assert.throws(() => cut("", { until: "," }), new TypeError('nextBalanced: until must be a function, got ","'));
    assert.throws(() => cut("", { key: 5 }), new TypeError("nextBalanced: key must be a function, got 5"));
  });
});
