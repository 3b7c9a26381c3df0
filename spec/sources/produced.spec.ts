import assert from "node:assert/strict";
import { collect, first, fromFn, iter, pipe, sizeHint, successors, take, unfold } from "stridewise";
import { describe } from "../support/describe.js";
import { spy } from "../support/tracked.js";

describe("fromFn", (test) => {
  test("stays done though f has more, which a second iteration gets", () => {
    const queue = [1, null, 2];
    const items = fromFn(() => queue.shift());
    const handle = iter(items);
    assert.deepEqual([handle.nextChunk(5), handle.nextChunk(5)], [[1], []]);
    assert.deepEqual(collect(items), [2]);
  });

  test("refuses what is no function", () => {
    assert.throws(() => fromFn(null), /^TypeError: fromFn: f must be a function/);
  });
});

describe("successors", (test) => {
  test("does not run ahead", () => {
    const double = spy((n) => n * 2);
    assert.deepEqual(pipe(successors(1, double), take(3), collect), [1, 2, 4]);
    assert.deepEqual(double.calls, [1, 2]);
  });

  test("promises its first item, if there is one", () => {
    assert.deepEqual(sizeHint(successors(0, assert.fail)), [1, Infinity]);
    assert.deepEqual(sizeHint(successors(null, assert.fail)), [0, 0]);
  });

  test("refuses what is no function, even without a first item", () => {
    assert.throws(() => successors(null, 1), /^TypeError: successors: f must be a function/);
  });
});

describe("unfold", (test) => {
  test("takes null and undefined as states", () => {
    const f = spy((state) => (state === 0 ? null : ["x", state === undefined ? null : 0]));
    assert.deepEqual(collect(unfold(undefined, f)), ["x", "x"]);
    assert.deepEqual(f.calls, [undefined, null, 0]);
  });

  test("refuses what is no function, and a result that is no pair", () => {
    assert.throws(() => unfold(0), /^TypeError: unfold: f must be a function/);
    for (const result of [false, 0, "ab", [1], [1, 2, 3], { 0: 1, 1: 2 }]) {
      assert.throws(() => first(unfold(0, () => result)), /^TypeError: unfold: f's result must be \[item, nextState\]/);
    }
  });
});
