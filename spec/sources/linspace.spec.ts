import assert from "node:assert/strict";
import { collect, linspace, nth, pipe, range } from "stridewise";
import { describe } from "../support/describe.js";

describe("linspace", (test) => {
  test("hits both ends exactly", () => {
    for (let n = 2; n < 60; n++) {
      // In floating point, 0.7 + (0.1 - 0.7) is not 0.1.
      for (const [start, end] of [
        [0.1, 0.7],
        [0.7, 0.1],
      ]) {
        const items = collect(linspace(start, end, n));
        assert.deepEqual([items.length, items[0], items.at(-1)], [n, start, end]);
      }
    }
  });

  test("keeps round numbers round", () => {
    assert.deepEqual(collect(linspace(0, 100, 101)), collect(range(101)));
    assert.equal(pipe(linspace(0, 1, 11), nth(3)), 0.3);
  });

  test("spans all finite numbers without overflow", () => {
    const max = Number.MAX_VALUE;
    assert.deepEqual(collect(linspace(-max, max, 3)), [-max, 0, max]);
    assert.deepEqual(collect(linspace(0, max, 5)), [0, max / 4, max / 2, max * 0.75, max]);
  });

  test("refuses bad arguments", () => {
    assert.throws(() => linspace(NaN, 1, 2), /^RangeError: linspace: start must be a finite number/);
    assert.throws(() => linspace(0, Infinity, 2), /^RangeError: linspace: end/);
    assert.throws(() => linspace(0, "1", 2), /^TypeError: linspace: end/);
    assert.throws(() => linspace(0, 1, 2.5), /^RangeError: linspace: count/);
  });
});
