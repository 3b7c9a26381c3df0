import assert from "node:assert/strict";
import { ADVANCE_BY, advanceBy, iter, rangeFrom } from "stridewise";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";

describe("advanceBy", (test) => {
  test("uses the protocol where the iterator has it", () => {
    const source = tracked(1e14, FULL);
    const iterator = source[Symbol.iterator]();
    assert.deepEqual([advanceBy(0)(iterator), advanceBy(1e13)(iterator)], [0, 1e13]);
    assert.deepEqual([source.counts.advances, source.counts.produced, iterator.next().value], [1, 0, 1e13]);
  });

  test("pulls where it has not, stops at the end, and never closes", () => {
    const source = tracked(5);
    const iterator = source[Symbol.iterator]();
    assert.deepEqual([advanceBy(2)(iterator), source.isOpen(), advanceBy(Infinity)(iterator)], [2, true, 3]);
    assert.deepEqual([source.counts.closed, source.misuses], [0, []]);
  });

  test("refuses a nonsensical answer", () => {
    assert.throws(() => advanceBy(2)({ next() {}, [ADVANCE_BY]: () => 3 }), /^TypeError: Symbol.advanceBy: result/);
  });

  test("refuses a bad count at once, what is not open, and an endless skip", () => {
    assert.throws(() => advanceBy(-1), /^RangeError: advanceBy: n must be/);
    assert.throws(() => advanceBy(1)([1, 2]), /^TypeError: .*open it with iter\(source\)/);
    assert.throws(() => advanceBy(1)((async function* () {})()), /stridewise\/async/);
    assert.throws(() => advanceBy(Infinity)(iter(rangeFrom(0))), /^RangeError: advanceBy: source is endless/);
  });
});
