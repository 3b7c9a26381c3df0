import assert from "node:assert/strict";
import {
  collect,
  concat,
  count,
  first,
  iter,
  last,
  map,
  memoize,
  nth,
  onceWith,
  pipe,
  range,
  rangeFrom,
  sizeHint,
  skip,
  zip,
} from "stridewise";
import { describe } from "../../support/describe.js";
import { FULL, spy, tracked } from "../../support/tracked.js";

describe("memoize", (test) => {
  test("reads each item once, also one that was first passed over, and stays open until the end", () => {
    const source = tracked(4, FULL);
    const items = memoize(source);
    assert.deepEqual([pipe(items, nth(1)), source.taken(), source.isOpen()], [1, 2, true]);
    assert.deepEqual(sizeHint(items), [4, 4]);
    assert.deepEqual(pipe(items, zip(pipe(items, skip(2))), collect), [
      [0, 2],
      [1, 3],
    ]);
    assert.deepEqual(collect(items), [0, 1, 2, 3]);
    assert.deepEqual(source.counts, { opened: 1, produced: 4, advances: 0, passed: 0, closed: 0 });
    assert.deepEqual(source.misuses, []);
  });

  test("learns its size", () => {
    const items = memoize([1, 2].values());
    assert.deepEqual([sizeHint(items), count(items), sizeHint(items)], [[0, Infinity], 2, [2, 2]]);
  });

  test("throws the source's error at every pass, even if that is undefined", () => {
    for (const error of [new Error("broken"), undefined]) {
      const items = memoize(
        iter(
          concat(
            [1],
            onceWith(() => {
              throw error;
            }),
          ),
        ),
      );
      for (const read of [collect, count, last, collect])
        assert.throws(
          () => read(items),
          (thrown) => thrown === error,
        );
      assert.equal(first(items), 1);
    }
  });

  test("does not open again a source that failed to open", () => {
    const open = spy(() => assert.fail("broken"));
    const items = memoize({ [Symbol.iterator]: open });
    for (const read of [first, first]) assert.throws(() => read(items), /broken/);
    assert.equal(open.calls.length, 1);
  });

  test("lets the source read the items that it has produced", () => {
    const at = (index) => pipe(fibonacci, nth(index));
    const fibonacci = pipe(
      range(60),
      map((i) => (i < 2 ? i : at(i - 1) + at(i - 2))),
      memoize,
    );
    assert.equal(at(50), 12_586_269_025);
  });

  test("refuses a source that reads the item that it is producing", () => {
    const items = memoize(onceWith(() => first(items)));
    assert.throws(() => first(items), /^TypeError: memoize: source needs an item that it has not yet produced/);
  });

  test("refuses a skip that it could not buffer, and stays usable", () => {
    const items = memoize(rangeFrom(0));
    assert.throws(() => pipe(items, nth(1e15)), /^RangeError: memoize: source is endless/);
    assert.equal(pipe(items, nth(5)), 5);
  });

  test("checks its source", () => {
    assert.throws(() => memoize(), /write memoize, not memoize\(\)/);
    assert.throws(() => memoize(() => 1), /^TypeError: memoize: source must be iterable/);
  });
});
