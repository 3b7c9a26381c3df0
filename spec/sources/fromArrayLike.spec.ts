import assert from "node:assert/strict";
import { collect, fromArrayLike, inspect, pipe, rev, sizeHint, skip, sum, take } from "stridewise";
import { computed, isReactive, reactive } from "vue";
import { describe } from "../support/describe.js";

describe("fromArrayLike", (test) => {
  test("reads only the page of one of Vue's reactive arrays, whose items stay reactive", () => {
    let reads = 0;
    const plain = Array.from({ length: 10_000 }, (_, id) => ({ id }));
    const counted = new Proxy(plain, { get: (target, key) => ((reads += +/^\d/.test(String(key))), target[key]) });
    const page = pipe(fromArrayLike(reactive(counted)), skip(9000), take(2), collect);
    assert.deepEqual([page.map(({ id }) => id), page.every(isReactive), reads], [[9000, 9001], true, 2]);
  });

  test("lets Vue track what was read, and nothing else", () => {
    const rows = reactive([1, 2, 3]);
    let runs = 0;
    const total = computed(() => (runs++, pipe(fromArrayLike(rows), skip(1), sum)));
    const after = (change) => (change(), [total.value, runs]);
    assert.deepEqual(
      after(() => {}),
      [5, 1],
    );
    assert.deepEqual(
      after(() => (rows[0] = 9)),
      [5, 1],
    );
    assert.deepEqual(
      after(() => (rows[1] = 7)),
      [10, 2],
    );
    assert.deepEqual(
      after(() => rows.push(5)),
      [15, 3],
    );
  });

  test("reads the length live", () => {
    const items = { length: 1, 0: 1 };
    const source = fromArrayLike(items);
    const grow = inspect((x) => x < 3 && (items[items.length++] = x + 1));
    assert.deepEqual(
      [pipe(source, grow, collect), sizeHint(source), collect(rev(source))],
      [
        [1, 2, 3],
        [3, 3],
        [3, 2, 1],
      ],
    );
  });

  test("refuses what has no length", () => {
    for (const items of [undefined, null, 3, () => {}, new Set([1]), { length: "2" }])
      assert.throws(() => fromArrayLike(items), {
        name: "TypeError",
        message: /^fromArrayLike: items(\.length)? must be/,
      });
    for (const length of [-1, 1.5, NaN, Infinity]) assert.throws(() => fromArrayLike({ length }), RangeError);
  });
});
