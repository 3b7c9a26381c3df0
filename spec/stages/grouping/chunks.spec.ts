import assert from "node:assert/strict";
import { chunks, chunksExact, collect, count, first, last, mapPure, nth, pipe, range, rangeFrom } from "stridewise";
import { describe } from "../../support/describe.js";
import { spy } from "../../support/tracked.js";

describe("chunks and chunksExact", (test) => {
  test("produce only the items of the chunk that is delivered", () => {
    for (const step of [chunks(2), chunksExact(2)]) {
      const f = spy();
      assert.deepEqual(pipe(range(1e15), mapPure(f), step, nth(1e12)), [2e12, 2e12 + 1]);
      assert.equal(f.calls.length, 2);
    }
  });

  test("differ in the short tail", () => {
    assert.deepEqual(pipe(range(1e15), chunks(3), last), [1e15 - 1]);
    assert.deepEqual(pipe(range(1e15), chunksExact(3), last), [1e15 - 4, 1e15 - 3, 1e15 - 2]);
  });

  test("skip more than 2^53 items in pieces", () => {
    assert.equal(pipe(rangeFrom(0n), chunks(100), nth(1e15))[0], 10n ** 17n);
    assert.equal(pipe(range(10n ** 17n + 1n), chunks(100), count), 1e15 + 1);
  });

  test("take a size that no array has, unless the source would fill it", () => {
    assert.deepEqual(pipe(range(2), chunks(2 ** 53 - 1), collect), [[0, 1]]);
    assert.throws(() => pipe(rangeFrom(0), chunks(2 ** 53 - 1), first), /^RangeError: chunks: source is endless/);
  });
});
