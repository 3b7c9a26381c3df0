import assert from "node:assert/strict";
import { max, maxBy, maxWith, min, minBy, minMax, minWith } from "stridewise";
import { describe } from "../support/describe.js";

describe("min, max and their kin", (test) => {
  test("the first of equals wins", () => {
    const dates = [new Date(5), new Date(5), new Date(5)];
    const byTime = (a, b) => a - b;
    const winners = [min, max, minBy(Number), maxBy(Number), minWith(byTime), maxWith(byTime)].map((step) =>
      step(dates),
    );
    for (const winner of [...winners, ...minMax(dates)]) assert.equal(winner, dates[0]);
    assert.deepEqual(minMax([0, -0]), [0, 0]);
  });

  test("an unordered value loses wherever it stands", () => {
    for (const unordered of [NaN, undefined, new Date(NaN)]) {
      for (const index of [0, 1, 2]) {
        const items = [2, 1].toSpliced(index, 0, unordered);
        const boxes = items.map((item) => [item]);
        assert.deepEqual([min(items), max(items), minMax(items)], [1, 2, [1, 2]]);
        assert.deepEqual([minBy(([item]) => item)(boxes), maxBy(([item]) => item)(boxes)], [[1], [2]]);
      }
    }
  });

  test("with nothing else, the first unordered value wins", () => {
    assert.deepEqual([min([NaN, undefined]), max([NaN, undefined]), minMax([NaN])], [NaN, NaN, [NaN, NaN]]);
    assert.equal(maxBy(() => NaN)("ab"), "a");
  });

  test("strings, bigints and infinities go by <", () => {
    assert.deepEqual(minMax(["9", "10", "a", "B"]), ["10", "a"]);
    assert.deepEqual(minMax([2n ** 64n + 1n, 2n ** 64n]), [2n ** 64n, 2n ** 64n + 1n]);
    assert.deepEqual([min([NaN, Infinity]), max([NaN, -Infinity])], [Infinity, -Infinity]);
  });
});
