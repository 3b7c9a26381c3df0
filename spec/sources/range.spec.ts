import assert from "node:assert/strict";
import fc from "fast-check";
import { collect, count, first, fromIndex, last, nth, pipe, range, rangeFrom, rangeInclusive } from "stridewise";
import { rev, sizeHint, take } from "stridewise";
import { seeded } from "../laws/chains.js";
import { describe } from "../support/describe.js";

describe("range", (test) => {
  test("starts at zero and steps by one unless told otherwise", () => {
    assert.deepEqual([range(3), range(2n), range(1, 3), range(5, 0), range(-2)].map(collect), [
      [0, 1, 2],
      [0n, 1n],
      [1, 2],
      [],
      [],
    ]);
    assert.deepEqual([rangeInclusive(1, 2), rangeInclusive(1n, 2n)].map(collect), [
      [1, 2],
      [1n, 2n],
    ]);
  });

  test("does not drift", () => {
    assert.equal(count(range(-90, 90, 1.5)), 120);
    assert.equal(pipe(range(0, 1e6, 0.1), nth(1e6)), 1e5);
  });

  test("has exactly the items that lie before the end, from both ends, however the quotient rounds", () => {
    const tenths = (max) => fc.integer({ min: -max, max }).map((n) => n / 10);
    const check = (start, end, step) => {
      for (const [make, inclusive] of [
        [range, false],
        [rangeInclusive, true],
      ]) {
        const expected = [];
        const holds = (item) => (step > 0 ? item < end : item > end) || (inclusive && item === end);
        while (holds(start + expected.length * step)) expected.push(start + expected.length * step);
        assert.deepEqual(collect(make(start, end, step)), expected);
        assert.deepEqual(collect(rev(make(start, end, step))), expected.reverse());
      }
    };
    fc.assert(fc.property(tenths(60), tenths(60), tenths(9).filter(Boolean), check), seeded(2000));
    check(2 ** 53, 2 ** 53 + 8, 0.25);
  });

  test("may be endless in either direction", () => {
    assert.deepEqual(pipe(range(0, -Infinity, -2), take(2), collect), [0, -2]);
    assert.deepEqual([sizeHint(range(Infinity)), sizeHint(range(0n, Infinity))].flat(), Array(4).fill(Infinity));
    assert.deepEqual([count(range(0, -Infinity)), count(range(0, Infinity, -1))], [0, 0]);
    assert.equal(pipe(fromIndex(Infinity, String), nth(1e15)), "1000000000000000");
  });

  test("may be longer than can be counted", () => {
    assert.deepEqual(sizeHint(range(1e18)), [Number.MAX_SAFE_INTEGER, Infinity]);
    assert.deepEqual([first(range(1e18)), last(range(1e18))], [0, 1e18 - 128]);
  });

  test("refuses mixed or senseless arguments by name", () => {
    const refusals = [
      [() => range("3"), /^TypeError: range: end must be a number or a bigint, got "3"/],
      [() => range(0, 3n), /^TypeError: range: end must be a number, as start is, got 3n/],
      [() => range(0n, 3n, 1), /^TypeError: range: step must be a bigint/],
      [() => range(0, undefined, 2), /^TypeError: range: end/],
      [() => rangeInclusive(3), /^TypeError: rangeInclusive: end/],
      [() => rangeFrom(), /^TypeError: rangeFrom: start/],
      [() => range(NaN), /^RangeError: range: end/],
      [() => range(NaN, 3), /^RangeError: range: start/],
      [() => rangeFrom(-Infinity), /^RangeError: rangeFrom: start/],
      [() => range(0n, 3n, 0n), /^RangeError: range: step must be finite and not zero, got 0n/],
      ...[0, NaN, Infinity].map((step) => [() => range(0, 3, step), /^RangeError: range: step/]),
    ];
    for (const [make, message] of refusals) assert.throws(make, message);
  });
});
