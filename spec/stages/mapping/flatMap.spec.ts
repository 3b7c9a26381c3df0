import assert from "node:assert/strict";
import { collect, count, first, flatMap, flatten, iter, nth, pipe, range, rev, sizeHint } from "stridewise";
import { describe } from "../../support/describe.js";
import { FULL, tracked } from "../../support/tracked.js";

/** An endless iterator that is not iterable. Closing it adds `name` to `log`. */
function logged(log, name, value, onClose = () => ({})) {
  return { next: () => ({ value, done: false }), return: () => (log.push(name), onClose()) };
}

const iterableOf = (iterator) => ({ [Symbol.iterator]: () => iterator });

function thrower(message) {
  return () => {
    throw new Error(message);
  };
}

describe("flatMap and flatten", (test) => {
  test("go one level deep, through any kind of part", () => {
    let left = 2;
    const bare = { next: () => ({ value: "bare", done: left-- === 0 }) };
    const callable = Object.assign(() => {}, iterableOf([6].values()));
    const parts = [[[1]], new Set([2]), Uint8Array.of(3), range(4, 6), callable, new String("ab"), bare];
    assert.deepEqual(pipe(parts, flatten, collect), [[1], 2, 3, 4, 5, 6, "a", "b", "bare", "bare"]);
  });

  test("honour an array's own way of iterating", () => {
    const part = Object.assign([1, 2], iterableOf([9].values()));
    assert.deepEqual(pipe([part], flatten, collect), [9]);
  });

  test("refuse a string, and anything else that is no part, and close the source", () => {
    const cases = [
      ["ab", /^flatten: part must be an iterable object, got "ab"; write \[text\] or \[\.\.\.text\]$/],
      [1, /^flatten: part must be iterable, got 1$/],
      [null, /got null$/],
      [undefined, /got undefined; .* items \?\? \[\]$/],
      [{ length: 1 }, /got \[object Object\]; write Object.entries/],
      [(async function* () {})(), /stridewise\/async/],
    ];
    for (const [part, message] of cases) {
      const source = tracked([[], part, []]);
      assert.throws(() => pipe(source, flatten, collect), { name: "TypeError", message });
      assert.equal(source.counts.closed, 1);
    }
    assert.throws(() => pipe([1], flatMap(String), collect), /^TypeError: flatMap: part must be/);
  });

  test("close the part before the source, and report the part's failure to close", () => {
    const log = [];
    const inner = logged(log, "inner", 1, thrower("inner"));
    const outer = iterableOf(logged(log, "outer", inner, thrower("outer")));
    assert.throws(() => pipe(outer, flatten, first), /inner/);
    assert.deepEqual(log, ["inner", "outer"]);
  });

  test("close only the source when a part throws or cannot be opened", () => {
    const log = [];
    const parts = [{ ...logged(log, "inner"), next: thrower("part") }, { [Symbol.iterator]: thrower("part") }];
    for (const part of parts) assert.throws(() => pipe(iterableOf(logged(log, "outer", part)), flatten, first), /part/);
    assert.deepEqual(log, ["outer", "outer"]);
  });

  test("advance through each part's protocol, from both ends", () => {
    const huge = pipe(
      range(1000),
      flatMap((x) => range(x, x + 1e12)),
    );
    assert.equal(pipe(huge, nth(5e14)), 500);
    assert.equal(pipe(huge, rev, nth(1e12)), 998 + 1e12 - 1);
    assert.equal(count(huge), 1e15);
    const part = tracked(1e14, FULL);
    assert.equal(pipe([part, part], flatten, nth(1e14 + 5)), 5);
    assert.deepEqual([part.counts.advances, part.counts.produced], [2, 1]);
  });

  test("buffer, from the back, only the part that they are in", () => {
    const [early, late] = [tracked([1, 2]), tracked([3, 4])];
    assert.equal(pipe([early, late], flatten, rev, first), 4);
    assert.deepEqual([early.counts.opened, late.counts.produced], [0, 2]);
  });

  test("refuse to buffer an endless part, and close it", () => {
    const part = tracked(Infinity, { hint: true });
    assert.throws(() => pipe([part], flatten, rev, first), /^RangeError: flatten: source is endless/);
    assert.equal(part.counts.closed, 1);
  });

  test("count the open parts in the hint, which is exact once no other is left", () => {
    const it = iter(flatten([[1, 2, 3], [4], [5, 6]]));
    assert.deepEqual(it.sizeHint(), [0, Infinity]);
    it.next();
    it.nextBack();
    assert.deepEqual(it.sizeHint(), [3, Infinity]);
    it.advanceBy(3);
    assert.deepEqual(it.sizeHint(), [1, 1]);
    assert.deepEqual(sizeHint(flatten([])), [0, 0]);
  });
});
