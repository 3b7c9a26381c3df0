import assert from "node:assert/strict";
import { collect, count, last, nth, pipe, rangeFrom, sizeHint, skipLast, take } from "stridewise";
import { describe } from "../../support/describe.js";
import { FULL, tracked } from "../../support/tracked.js";

describe("skipLast", (test) => {
  test("never reaches the last items where the size is exact", () => {
    const source = tracked(1e14, FULL);
    assert.equal(pipe(source, skipLast(1e13), last), 9e13 - 1);
    assert.deepEqual([source.counts.produced, source.taken(), source.counts.closed], [1, 9e13, 1]);
  });

  test("reads n items ahead where it is not, and still passes a skip on", () => {
    const source = tracked(1e14, { advance: true });
    assert.equal(pipe(source, skipLast(2), nth(1e13)), 1e13);
    assert.equal(source.counts.produced, 3);
    assert.equal(pipe(source, skipLast(2), count), 1e14 - 2);
  });

  test("leaves an endless source as it is", () => {
    assert.deepEqual(pipe(rangeFrom(0), skipLast(1e15), sizeHint), [Infinity, Infinity]);
    assert.deepEqual(pipe(rangeFrom(0), skipLast(1e15), take(2), collect), [0, 1]);
  });
});
