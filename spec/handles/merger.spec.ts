import assert from "node:assert/strict";
import { collect, merger, NEXT_BACK, range, rangeFrom } from "stridewise";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";

const closings = (sources) => sources.map((source) => source.counts.closed);

describe("merger", (test) => {
  test("merges an added source in before a peeked item", () => {
    const handle = merger([[2, 5, 8]]);
    assert.deepEqual([handle.next().value, handle.peek()], [2, 5]);
    handle.add([1, 4, 7]);
    assert.deepEqual(
      [handle.sizeHint(), collect(handle)],
      [
        [5, 5],
        [1, 4, 5, 7, 8],
      ],
    );
  });

  test("takes sources after running empty, and closes those that come after closing", () => {
    const handle = merger([]);
    assert.ok(handle.next().done);
    handle.add([2], [1]);
    assert.equal(handle.peek(), 1);
    handle.return();
    const late = tracked([0]);
    handle.add(late);
    assert.deepEqual([handle.isEmpty(), handle.breakUp(), late.counts.closed], [true, [], 1]);
  });

  test("keeps put-back items in front, and hands them over first", () => {
    const handle = merger([[3], [2]]);
    handle.putBack(9);
    handle.add([1]);
    assert.deepEqual(handle.peekChunk(9), [9, 1, 2, 3]);
    assert.deepEqual(handle.breakUp().map(collect), [[9], [3], [2], [1]]);
  });

  test("hands over the sources with their peeked items and their protocol, and no longer closes them", () => {
    const sources = [tracked(1e14, FULL), tracked([0]), tracked([1, 5])];
    const handle = merger(sources);
    handle.nextChunk(2);
    handle.peekNth(3);
    const [huge, small, ...others] = handle.breakUp();
    assert.deepEqual([handle.isEmpty(), handle.return().done, closings(sources), others], [true, true, [0, 0, 0], []]);
    assert.deepEqual([huge.peek(), huge.nth(1e13), huge.peekBack(), small.peek()], [1, 1e13 + 1, 1e14 - 1, 1]);
    huge.return();
    assert.deepEqual(closings(sources), [1, 0, 0]);
  });

  test("keeps what a failed attempt took before breaking up", () => {
    const handle = merger([[1, 3], [2]]);
    let parts;
    handle.attempt(() => {
      handle.next();
      parts = handle.breakUp();
    });
    assert.deepEqual([collect(handle), parts.map(collect)], [[1], [[3], [2]]]);
  });

  test("merges an item that nextIfMap refuses with a source that its callback added", () => {
    const handle = merger([[5, 8]]);
    handle.nextIfMap(() => handle.add([1, 6]));
    assert.deepEqual(collect(handle), [1, 5, 6, 8]);
  });

  test("loses no added item to the undoing of a put-back that left by the back", () => {
    const handle = merger([]);
    handle.attempt(() => {
      handle.putBack(1);
      handle.nextBack();
      handle.add([1, 2]);
      handle.next();
    });
    assert.deepEqual(collect(handle), [1, 2]);
  });

  test("claims no back end, and still merges after buffering for one", () => {
    const handle = merger([[1, 6], [4]]);
    assert.deepEqual([NEXT_BACK in handle, handle.nextBack().value], [false, 6]);
    handle.add([2, 9]);
    assert.deepEqual([handle.peekBack(), collect(handle)], [9, [1, 2, 4, 9]]);
    assert.throws(() => merger([[1], rangeFrom(0)]).peekBack(), /^RangeError: peekBack: source is endless/);
  });

  test("advances its last source directly", () => {
    const handle = merger([[-1, 2], range(1e15)]);
    handle.peekNth(1);
    assert.equal(handle.nth(1e14), 1e14 - 2);
  });

  test("adds a source after a peek in O(log k) comparisons", () => {
    const compare = spy((a, b) => a - b);
    const handle = merger([], compare);
    for (let start = 0; start < 1024; start++) {
      handle.add(rangeFrom(start, 100));
      handle.next();
      handle.peek();
    }
    assert.ok(compare.calls.length < 1024 * 4 * 10, `${compare.calls.length} comparisons`);
  });

  test("closes every source, whichever comparison throws", () => {
    for (let failAt = 0; failAt < 30; failAt++) {
      let calls = 0;
      const compare = (a, b) => (calls++ === failAt ? assert.fail("compare") : a - b);
      const sources = [5, 4, 3, 2, 1].map((start) => tracked(collect(range(start, 40, 3))));
      const handle = merger(sources.slice(0, 3), compare);
      assert.throws(() => {
        handle.peekNth(3);
        handle.add(...sources.slice(3));
        handle.peekNth(20);
      }, /compare/);
      assert.deepEqual([closings(sources), handle.isEmpty()], [sources.map((source) => source.counts.opened), true]);
    }
  });

  test("closes the other sources if one throws while it breaks up", () => {
    const sources = [tracked(3), tracked(3, {}, { failAt: 0 }), tracked(3)];
    assert.throws(() => merger(sources).breakUp(), /source/);
    assert.deepEqual(closings(sources), [1, 0, 1]);
  });

  test("is unchanged by an add that fails", () => {
    const handle = merger([[1]]);
    const opened = tracked(3);
    assert.throws(() => handle.add(opened, 5), new TypeError("add: sources[1] must be iterable, got 5"));
    assert.throws(() => handle.add(opened, { [Symbol.iterator]: () => assert.fail("open") }), /open/);
    assert.deepEqual([opened.isOpen(), collect(handle)], [false, [1]]);
  });

  test("refuses bad arguments", () => {
    assert.throws(() => merger(5), new TypeError("merger: sources must be iterable, got 5"));
    assert.throws(() => merger([1, 2]), new TypeError("merger: sources[0] must be iterable, got 1"));
    assert.throws(() => merger([], 5), new TypeError("merger: compare must be a function, got 5"));
    assert.throws(() => merger([1], [2]), /^TypeError: merger: compare must be a function, got \[object Array\]$/);
    assert.throws(() => merger([]).replaceCompare(), /^TypeError: replaceCompare: compare must be a function/);
  });
});
