import assert from "node:assert/strict";
import { collect, count, dedup, dedupBy, iter, pipe, rangeFrom, rev, sizeHint } from "stridewise";
import { describe } from "../../support/describe.js";

describe("dedup and dedupBy", (test) => {
  test("compare as a Set does, and keep the first of a run", () => {
    assert.deepEqual(pipe([NaN, NaN, -0, 0, null, undefined, undefined, "0"], dedup, collect), [
      NaN,
      -0,
      null,
      undefined,
      "0",
    ]);
    assert.deepEqual(pipe([undefined], dedup, collect), [undefined]);
    assert.deepEqual(pipe([{}, {}], dedup, count), 2);
    assert.deepEqual(pipe([1, -1, 2, -1], dedupBy(Math.abs), collect), [1, 2, -1]);
  });

  test("promise one item of a source that has any, until that is taken", () => {
    const it = iter(dedup([1, 1, 1]));
    assert.deepEqual(it.sizeHint(), [1, 3]);
    it.next();
    assert.deepEqual(it.sizeHint(), [0, 2]);
    assert.deepEqual(pipe(rangeFrom(0), dedup, sizeHint), [1, Infinity]);
  });

  test("keep the first of a run also when reversed", () => {
    assert.deepEqual(pipe([1, -1, 2, -2], dedupBy(Math.abs), rev, collect), [2, 1]);
  });
});
