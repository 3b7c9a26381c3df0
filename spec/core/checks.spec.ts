import assert from "node:assert/strict";
import { ADVANCE_BY, chain, collect, count, flow, fromIndex, last, map, nth, pipe, range, rangeFrom } from "stridewise";
import { rev, skip, skipEvery, stepBy, sum, take, zip } from "stridewise";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";

const COUNTED = { take, skip, nth, stepBy, skipEvery, fromIndex: (n) => fromIndex(n, String) };

function assertRefused(names, values, kind) {
  for (const name of names) {
    for (const value of values) {
      assert.throws(() => COUNTED[name](value), { name: kind, message: new RegExp(`^${name}: \\w+ must be .*, got `) });
    }
  }
}

describe("bad input", (test) => {
  test("a count out of range is a RangeError", () => {
    assertRefused(Object.keys(COUNTED), [NaN, -1, -Infinity, 2 ** 53], "RangeError");
    assertRefused(["nth", "stepBy", "skipEvery", "fromIndex"], [1.5], "RangeError");
    assertRefused(["nth", "stepBy", "skipEvery"], [Infinity], "RangeError");
    assertRefused(["stepBy", "skipEvery"], [0], "RangeError");
    assert.throws(() => stepBy(2 ** 53), /positive integer, got 9007199254740992; it must be under 2 \*\* 53$/);
    assert.throws(() => stepBy(0), { message: "stepBy: step must be a positive integer, got 0" });
    assert.throws(() => take(1e16), /from 0 to 9007199254740991/);
  });

  test("a count that is no number is a TypeError, and is not coerced", () => {
    assertRefused(Object.keys(COUNTED), ["2", 2n, undefined, null, Symbol(), Object.create(null)], "TypeError");
    assert.throws(() => nth("2"), /got "2"/);
    assert.throws(() => nth(2n), /got 2n/);
  });

  test("take and skip truncate a fraction, as the platform does", () => {
    const results = [2.9, 0.9, -0.9].map((n) => [pipe("abc", take(n), count), pipe("abc", skip(n), count)]);
    assert.deepEqual(results, [
      [2, 1],
      [0, 3],
      [0, 3],
    ]);
  });

  test("a stage that was not called shows its spelling", () => {
    assert.throws(() => pipe([1], stepBy), /^TypeError: stepBy: .*; write pipe\(source, stepBy\(\w+\)\)$/);
  });

  test("further sources are checked when the stage is made", () => {
    assert.throws(() => zip([], 5), { message: "zip: others[1] must be iterable, got 5" });
    assert.throws(() => chain(null), { message: "chain: others[0] must be iterable, got null" });
  });

  test("an iterator's own advance checks its count, and survives a bad one", () => {
    const iterator = range(3)[Symbol.iterator]();
    assert.throws(() => iterator[ADVANCE_BY](-1), RangeError);
    assert.deepEqual([iterator[ADVANCE_BY](0), iterator[ADVANCE_BY](Infinity)], [0, 3]);
    assert.throws(() => rangeFrom(0)[Symbol.iterator]()[ADVANCE_BY](Infinity), /^RangeError: advanceBy: .*endless/);
  });

  test("an endless source is refused at once, and closed", () => {
    const cases = { collect, count, last, sum, rev: flow(rev, nth(0)), skip: flow(skip(Infinity), nth(0)) };
    for (const [name, consume] of Object.entries(cases)) {
      const source = tracked(Infinity, { hint: true });
      const message = `${name}: source is endless; use take(n)`;
      assert.throws(() => consume(source), { name: "RangeError", message });
      assert.deepEqual([source.taken(), source.counts.closed], [0, 1]);
    }
    assert.throws(() => pipe(rangeFrom(0), map(String), skip(2), last), /^RangeError: last: source is endless/);
  });

  test("collect refuses more items than an array holds", () => {
    const source = tracked(2 ** 32, FULL);
    assert.throws(() => collect(source), /^RangeError: collect: source is too long/);
    assert.equal(source.taken(), 0);
  });

  test("sum refuses what + would coerce", () => {
    assert.deepEqual([sum([]), sum([1n, 2n]), sum([0.5, NaN])], [0, 3n, NaN]);
    for (const items of [["1"], [1, "2"], [1, 2n], [1n, 2], [1, undefined], [null]]) {
      assert.throws(() => sum(items), /^TypeError: sum: items must be all numbers or all bigints, got /);
    }
  });
});

describe("pipe and flow", (test) => {
  test("apply any functions from left to right", () => {
    const steps = [(x) => x + 1, (x) => x * 10, String];
    assert.deepEqual([pipe(1, ...steps), flow(...steps)(1), pipe(1), flow()(1)], ["20", "20", 1, 1]);
  });

  test("flow checks its steps when it is made", () => {
    assert.throws(() => flow([1], collect), /^TypeError: flow: steps\[0\] must be a function/);
  });
});
