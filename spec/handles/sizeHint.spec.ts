import assert from "node:assert/strict";
import { filter, iter, peekable, pipe, rangeFrom, SIZE_HINT, sizeHint, skip } from "stridewise";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";

describe("sizeHint", (test) => {
  test("is exact for built-in collections", () => {
    const pair = [[1, 2], new Uint8Array(2), "a😀", new Set("ab"), new Map(["a", "b"].entries())];
    for (const source of pair) assert.deepEqual(sizeHint(source), [2, 2]);
  });

  test("follows a pipeline without running it", () => {
    const predicate = spy();
    assert.deepEqual(sizeHint(pipe([1, 2, 3], skip(1), filter(predicate))), [0, 2]);
    assert.deepEqual([sizeHint(rangeFrom(0)), predicate.calls], [[Infinity, Infinity], []]);
  });

  test("leaves a foreign iterable unopened", () => {
    const source = tracked(5, FULL);
    assert.deepEqual([sizeHint(source), source.counts.opened], [[0, Infinity], 0]);
  });

  test("asks an open iterator, and neither reads nor closes it", () => {
    const source = tracked(5, FULL);
    const handle = peekable(source);
    handle.next();
    for (const open of [handle, pipe(handle, skip(0)), tracked(4, FULL)[Symbol.iterator](), iter("abcd")]) {
      assert.deepEqual(sizeHint(open), [4, 4]);
    }
    assert.deepEqual([source.taken(), source.isOpen()], [1, true]);
  });

  test("refuses a nonsensical hint and what is no source", () => {
    assert.throws(() => sizeHint({ next() {}, [SIZE_HINT]: () => [2, 1] }), /^TypeError: stridewise\.sizeHint: result/);
    assert.throws(() => sizeHint(5), new TypeError("sizeHint: source must be iterable, got 5"));
  });
});
