import assert from "node:assert/strict";
import { collect, count, first, map, mapPure, nth, pairwise, pipe, range, stepBy, windows } from "stridewise";
import { describe } from "../../support/describe.js";
import { spy } from "../../support/tracked.js";

describe("windows and pairwise", (test) => {
  test("produce only the items of the window that is delivered", () => {
    for (const step of [windows(2), pairwise]) {
      const f = spy();
      assert.deepEqual(pipe(range(1e15), mapPure(f), step, nth(1e12)), [1e12, 1e12 + 1]);
      assert.equal(pipe(range(1e15), mapPure(f), step, count), 1e15 - 1);
      assert.equal(f.calls.length, 2);
    }
  });

  test("produce an item once, however the windows overlap", () => {
    const f = spy();
    assert.deepEqual(pipe(range(8), mapPure(f), windows(4), stepBy(2), collect), [
      [0, 1, 2, 3],
      [2, 3, 4, 5],
      [4, 5, 6, 7],
    ]);
    assert.deepEqual(f.calls, collect(range(8)));
  });

  test("give arrays that may be changed", () => {
    for (const step of [windows(2), pairwise]) {
      assert.deepEqual(
        pipe(
          range(4),
          step,
          map((window) => window.splice(0)),
          collect,
        ),
        [
          [0, 1],
          [1, 2],
          [2, 3],
        ],
      );
    }
  });

  test("take a size that no array has, unless the source would fill it", () => {
    assert.deepEqual(pipe(range(2), windows(2 ** 40), collect), []);
    assert.throws(() => pipe(range(1e15), windows(2 ** 40), first), /^RangeError: windows: source is too long/);
  });
});
