import assert from "node:assert/strict";
import {
  collect,
  count,
  intersperse,
  intersperseWith,
  mapPure,
  nth,
  pipe,
  range,
  rangeFrom,
  sizeHint,
} from "stridewise";
import { describe } from "../../support/describe.js";
import { spy } from "../../support/tracked.js";

describe("intersperse and intersperseWith", (test) => {
  test("put nothing before the first item or after the last", () => {
    const results = [0, 1, 2].map((n) => pipe(range(n), intersperse(undefined), collect));
    assert.deepEqual(results, [[], [0], [0, undefined, 1]]);
  });

  test("intersperse lands on an item or a separator with one item produced", () => {
    const f = spy();
    const items = pipe(range(1e15), mapPure(f), intersperse("-"));
    assert.equal(pipe(items, nth(1e12)), 5e11);
    assert.equal(pipe(items, nth(1e12 + 1)), "-");
    assert.equal(count(items), 2e15 - 1);
    assert.deepEqual(f.calls, [5e11, 5e11 + 1]);
  });

  test("the size is exact up to 2^53 - 1, and a true bound past it", () => {
    assert.deepEqual(pipe(range(2 ** 52), intersperse(0), sizeHint), [2 ** 53 - 1, 2 ** 53 - 1]);
    assert.equal(pipe(range(2 ** 52), intersperse(0), count), 2 ** 53 - 1);
    assert.deepEqual(pipe(range(2 ** 52 + 1), intersperse(0), sizeHint), [2 ** 53 - 1, Infinity]);
    assert.deepEqual(pipe(rangeFrom(0), intersperse(0), sizeHint), [Infinity, Infinity]);
  });

  test("intersperseWith makes each separator that is passed over, and no such item", () => {
    const [f, separate] = [spy(), spy(() => "-")];
    assert.equal(pipe(range(100), mapPure(f), intersperseWith(separate), nth(100)), 50);
    assert.deepEqual([f.calls, separate.calls.length], [[50], 50]);
  });
});
