import assert from "node:assert/strict";
import { byRef, collect, count, nextIf, peekable, pipe, putBack, range } from "stridewise";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";

describe("attempt", (test) => {
  test("keeps what was taken for any value, falsy ones too", () => {
    const handle = peekable([0, false, "", NaN]);
    const results = [1, 2, 3, 4].map(() => handle.attempt((same) => same.next().value));
    assert.deepEqual([results, handle.isEmpty()], [[0, false, "", NaN], true]);
  });

  test("undoes takes, advances, edits and stages, without pulling anything twice", () => {
    const source = tracked(8, FULL);
    const handle = peekable(source);
    handle.putBack("before");
    handle.attempt(() => {
      handle.advanceBy(3);
      handle.peekMut((x) => -x);
      handle.putBack(-1);
      pipe(
        handle,
        nextIf((x) => x < 5),
        collect,
      );
      handle.nextIfMap(() => putBack("other"));
      pipe(handle, byRef, count);
    });
    assert.deepEqual([collect(handle), source.counts.produced], [["before", ...range(8)], 8]);
  });

  test("undoes an inner success with the outer failure, and an inner failure alone", () => {
    const chars = peekable("abc");
    chars.attempt(() => {
      chars.attempt(() => chars.next());
      chars.attempt(() => void chars.next());
      assert.equal(chars.peek(), "b");
    });
    assert.equal(chars.peek(), "a");
  });

  test("does not bring back an item that left by the back", () => {
    const handle = peekable([1, 2]);
    handle.attempt(() => {
      handle.next();
      handle.peekMut((x) => 10 * x);
      assert.equal(handle.nextBack().value, 20);
    });
    assert.deepEqual(collect(handle), [1]);
  });

  test("does not reopen a handle that was closed, or whose source threw", () => {
    const closed = peekable("abc");
    closed.attempt(() => void [closed.next(), closed.return()]);
    const failed = peekable(tracked(5, {}, { failAt: 2 }));
    assert.throws(() => failed.attempt(() => failed.nextChunk(4)), /source/);
    assert.ok(closed.isEmpty() && failed.isEmpty());
  });

  test("leaves skips to travel again afterwards, and refuses one that it could not undo", () => {
    const handle = peekable(range(1e15));
    handle.attempt(() => void handle.nth(5));
    assert.equal(handle.nth(1e14), 1e14);
    assert.throws(() => handle.attempt(() => handle.nth(1e14)), /^RangeError: attempt: source is too long/);
  });
});
