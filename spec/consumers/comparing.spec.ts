import assert from "node:assert/strict";
import { cmp, cmpWith, eq, ge, gt, isPartitioned, isSorted, isSortedWith, le, lt, mapPure, ne, pipe } from "stridewise";
import { describe } from "../support/describe.js";
import { tracked } from "../support/tracked.js";

describe("comparing two sequences", (test) => {
  test("every relation agrees with the order of a dictionary, NaN last", () => {
    const ordered = [[], [1], [1, 1], [1, 2], [1, NaN], [2], [10], [NaN], [NaN, 1]];
    for (const [i, a] of ordered.entries()) {
      for (const [j, b] of ordered.entries()) {
        const answers = [cmp, eq, ne, lt, le, gt, ge].map((relation) => relation(b)(a));
        assert.deepEqual(answers, [Math.sign(i - j), i === j, i !== j, i < j, i <= j, i > j, i >= j], `${a} and ${b}`);
      }
    }
  });

  test("eq asks for the same value, where cmp asks for the same place", () => {
    assert.deepEqual([eq([new Date(1)])([new Date(1)]), cmp([new Date(1)])([new Date(1)])], [false, 0]);
    assert.deepEqual([eq([0])([-0]), eq([1])(["1"]), eq([undefined])([])], [true, false, false]);
  });

  test("cmpWith gives a sign, and takes NaN for a tie as sort does", () => {
    assert.deepEqual(
      [-0.5, -0, 70, NaN].map((order) => cmpWith([1], () => order)([1])),
      [-1, 0, 1, 0],
    );
  });

  test("the item that makes the other side longer is not produced", () => {
    assert.equal(cmp(pipe([1], mapPure(assert.fail)))([]), -1);
  });

  test("the source is closed if the other side fails to open or to close", () => {
    const unopenable = {
      [Symbol.iterator]() {
        throw new Error("source");
      },
    };
    for (const other of [unopenable, tracked([9], {}, { failClose: true })]) {
      const source = tracked(3);
      assert.throws(() => eq(other)(source), /source/);
      assert.equal(source.counts.closed, 1);
    }
  });
});

describe("isSorted and isPartitioned", (test) => {
  test("NaN and undefined are in order only at the end", () => {
    assert.deepEqual(
      [
        [1, NaN, undefined],
        [NaN, 1],
        [1, undefined, 2],
      ].map(isSorted),
      [true, false, false],
    );
  });

  test("a single item needs no comparison", () => {
    assert.equal(isSortedWith(assert.fail)([undefined]), true);
  });

  test("a partition goes by truthiness, and either side may be empty", () => {
    const inputs = [[], [2, "a"], [0, null], [1, 5, "", 0], [1, 0, 1]];
    assert.deepEqual(inputs.map(isPartitioned((item) => item)), [true, true, true, true, false]);
  });
});
