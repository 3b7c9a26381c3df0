import assert from "node:assert/strict";
import { byRef, collect, mapWhile, peekable, pipe, range, rangeFrom, sizeHint, takeWhile } from "stridewise";
import { describe } from "../../support/describe.js";
import { tracked } from "../../support/tracked.js";

describe("takeWhile and mapWhile", (test) => {
  test("close the source at the rejected item, which is gone even from a peekable handle", () => {
    for (const step of [takeWhile((x) => x < 2), mapWhile((x) => (x < 2 ? x : null))]) {
      const source = tracked(Infinity);
      assert.deepEqual(pipe(source, step, collect), [0, 1]);
      assert.deepEqual([source.counts.produced, source.counts.closed], [3, 1]);
      const handle = peekable(range(5));
      assert.deepEqual(pipe(handle, byRef, step, collect), [0, 1]);
      assert.equal(handle.peek(), 3);
    }
  });

  test("mapWhile goes on at every falsy result but null and undefined", () => {
    assert.deepEqual(
      pipe(
        [0, "", false, NaN, undefined, 1],
        mapWhile((x) => x),
        collect,
      ),
      [0, "", false, NaN],
    );
  });

  test("keep the upper bound, and make an endless source one of unknown size", () => {
    assert.deepEqual(pipe(range(5), takeWhile(Boolean), sizeHint), [0, 5]);
    assert.deepEqual(pipe(rangeFrom(0), mapWhile(String), sizeHint), [0, Infinity]);
  });
});
