import assert from "node:assert/strict";
import { collect, iter, map, NEXT_BACK, pipe, range, rev, sorted, sortedBy, sortedWith, take } from "stridewise";
import { describe } from "../../support/describe.js";
import { FULL, spy, tracked } from "../../support/tracked.js";

const STEPS = { sorted, sortedBy: sortedBy((x) => x), sortedWith: sortedWith((a, b) => a - b) };

describe("sorted, sortedBy and sortedWith", (test) => {
  test("order numbers, bigints, strings and dates by <", () => {
    assert.deepEqual(pipe([10, -Infinity, 9, 2n], sorted, collect), [-Infinity, 2n, 9, 10]);
    assert.deepEqual(pipe("baB", sorted, collect), ["B", "a", "b"]);
    assert.deepEqual(
      pipe(
        [5, NaN, 1],
        map((x) => new Date(x)),
        sorted,
        map(Number),
        collect,
      ),
      [1, 5, NaN],
    );
  });

  test("put NaN, undefined and holes last, in the order that they came", () => {
    for (const step of [sorted, STEPS.sortedBy]) {
      assert.deepEqual(pipe([undefined, 2, NaN, , 1], step, collect), [1, 2, undefined, NaN, undefined]);
    }
  });

  test("let a key or a comparator place undefined", () => {
    assert.deepEqual(
      pipe(
        [1, undefined, -1],
        sortedBy((x) => x ?? 0),
        collect,
      ),
      [-1, undefined, 1],
    );
    assert.deepEqual(
      pipe(
        [1, undefined, -1],
        sortedWith((a = 0, b = 0) => a - b),
        collect,
      ),
      [-1, undefined, 1],
    );
  });

  test("are stable, and call a key once for each item", () => {
    const key = spy((x) => x % 2);
    const expected = [...range(0, 100, 2), ...range(1, 100, 2)];
    assert.deepEqual(pipe(range(100), sortedBy(key), collect), expected);
    assert.deepEqual(key.calls, [...range(100)]);
    assert.deepEqual(
      pipe(
        range(100),
        sortedWith((a, b) => (a % 2) - (b % 2)),
        collect,
      ),
      expected,
    );
    assert.deepEqual(pipe([0, -0, 0], sorted, collect), [0, -0, 0]);
  });

  test("leave the source as it is, and sort it anew for each pass", () => {
    for (const step of Object.values(STEPS)) {
      const items = [2, 1];
      const result = step(items);
      assert.deepEqual(
        [collect(result), items],
        [
          [1, 2],
          [2, 1],
        ],
      );
      items.push(0);
      assert.deepEqual(collect(result), [0, 1, 2]);
    }
  });

  test("have a back end over any source", () => {
    for (const step of Object.values(STEPS)) {
      const iterator = step(tracked([1, 3, 2]))[Symbol.iterator]();
      assert.equal(iterator[NEXT_BACK]().value, 3);
      assert.deepEqual(pipe(tracked([1, 3, 2]), step, take(2), rev, collect), [2, 1]);
    }
  });

  test("refuse at the first pull what no array holds, and close it", () => {
    for (const [name, step] of Object.entries(STEPS)) {
      for (const size of [Infinity, 1e14]) {
        const source = tracked(size, FULL);
        const it = iter(step(source));
        assert.throws(() => it.next(), new RegExp(`^RangeError: ${name}: source is (endless|too long)`));
        assert.deepEqual([source.taken(), source.counts.closed], [0, 1]);
      }
    }
  });
});
