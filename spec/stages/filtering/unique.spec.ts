import assert from "node:assert/strict";
import { collect, pipe, rangeFrom, rev, take, unique, uniqueBy } from "stridewise";
import { describe } from "../../support/describe.js";

describe("unique and uniqueBy", (test) => {
  test("compare as a Set does, and keep the first", () => {
    assert.deepEqual(pipe([-0, NaN, undefined, 0, null, NaN, undefined], unique, collect), [-0, NaN, undefined, null]);
    assert.deepEqual(pipe([1, -2, -1, 2, 3], uniqueBy(Math.abs), collect), [1, -2, 3]);
  });

  test("work on an endless source", () => {
    assert.deepEqual(
      pipe(
        rangeFrom(0),
        uniqueBy((x) => x >> 2),
        take(3),
        collect,
      ),
      [0, 4, 8],
    );
  });

  test("keep the first also when reversed", () => {
    assert.deepEqual(pipe([1, 2, 1], unique, rev, collect), [2, 1]);
  });
});
