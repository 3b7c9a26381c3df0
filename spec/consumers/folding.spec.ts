import assert from "node:assert/strict";
import { consume, join, map, mapPure, pipe, product, range, reduce, rfold } from "stridewise";
import { describe } from "../support/describe.js";
import { spy } from "../support/tracked.js";

const pair = (a, b) => [a, b];

describe("reduce and rfold", (test) => {
  test("without init, reduce starts from the first item", () => {
    assert.equal(reduce(assert.fail)([]), undefined);
    assert.equal(reduce(assert.fail)([7]), 7);
    assert.deepEqual(reduce(pair)([undefined, 1]), [undefined, 1]);
  });

  test("an init of undefined counts as given", () => {
    assert.deepEqual(reduce(pair, undefined)([1]), [undefined, 1]);
  });

  test("rfold gives the accumulator first, and reads a string by code point", () => {
    assert.deepEqual(rfold(0, pair)("a😀"), [[0, "😀"], "a"]);
  });
});

describe("product", (test) => {
  test("keeps bigints exact, and is the number 1 for no items", () => {
    assert.equal(product([2n ** 60n, 3n]), 3n * 2n ** 60n);
    assert.equal(product([]), 1);
  });

  test("reads on after a zero", () => {
    assert.equal(product([0, Infinity]), NaN);
  });

  test("coerces and mixes nothing", () => {
    for (const items of [["2"], [2, null], [2, undefined], [2, 3n], [2n, 3]]) {
      assert.throws(() => product(items), /^TypeError: product: items must be all numbers or all bigints/);
    }
  });
});

describe("consume", (test) => {
  test("runs the callback of map, and not that of mapPure", () => {
    const [exact, pure] = [spy(), spy()];
    assert.equal(pipe(range(3), map(exact), mapPure(pure), consume), undefined);
    assert.deepEqual([exact.calls, pure.calls], [[0, 1, 2], []]);
  });
});

describe("join", (test) => {
  test("writes items as an array's join does", () => {
    const items = ["", null, , 0, false, 1n, [1, [2]], { valueOf: () => 1, toString: () => "text" }, undefined];
    assert.equal(join("|")(items), items.join("|"));
    assert.throws(() => join()([Symbol()]), TypeError);
  });

  test("writes each item when it arrives", () => {
    const reused = [];
    assert.equal(
      pipe(
        range(2),
        map((x) => Object.assign(reused, [x])),
        join(),
      ),
      "0,1",
    );
  });
});
