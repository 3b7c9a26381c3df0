import assert from "node:assert/strict";
import { collect, first, iter, last, nth, pipe, rangeOf, rev, sizeHint, stepBy, take } from "stridewise";
import { chain, sorted } from "stridewise";
import { describe } from "../support/describe.js";
import { spy } from "../support/tracked.js";

const DAY = 864e5;

const numbers = { forward: (start, n) => start + n, stepsBetween: (start, end) => end - start };

describe("rangeOf", (test) => {
  test("gives every seventh day of 2024 from the back, and makes no other date", () => {
    const forward = spy((date, n) => new Date(date.getTime() + n * DAY));
    const stepsBetween = spy((start, end) => (end - start) / DAY);
    const year = rangeOf({ forward, stepsBetween }, new Date("2024-01-01"), new Date("2025-01-01"));
    const days = pipe(year, stepBy(7), rev, collect);
    assert.deepEqual([days.length, days[0], days.at(-1)], [53, new Date("2024-12-30"), new Date("2024-01-01")]);
    assert.deepEqual([forward.calls.length, stepsBetween.calls.length], [53, 1]);
  });

  test("does not measure when a stage that needs its size is opened", () => {
    const stepsBetween = spy(numbers.stepsBetween);
    const handle = pipe(rangeOf({ ...numbers, stepsBetween }, 0, 9), take(4), iter);
    assert.equal(stepsBetween.calls.length, 0);
    assert.equal(handle.nextBack().value, 3);
  });

  test("is endless without an end, and then needs only forward", () => {
    const items = rangeOf({ forward: numbers.forward }, 5);
    assert.deepEqual(sizeHint(items), [Infinity, Infinity]);
    assert.equal(pipe(items, nth(1e15)), 1e15 + 5);
  });

  test("reads more than 2^53 items from the front only", () => {
    for (const [end, lower] of [
      [1e30, 2 ** 53 - 1],
      [Infinity, Infinity],
    ]) {
      const items = rangeOf(numbers, 0, end);
      assert.deepEqual(sizeHint(items), [lower, Infinity]);
      assert.equal(pipe(items, nth(1e15)), 1e15);
      assert.throws(() => pipe(items, rev, first), /^RangeError: rangeOf: .* from the back/);
      assert.throws(() => last(items), RangeError);
    }
  });

  test("refuses bad steps", () => {
    assert.throws(() => rangeOf(null, 0), /^TypeError: rangeOf: step must be an object/);
    assert.throws(() => rangeOf({}, 0), /^TypeError: rangeOf: forward must be a function/);
    assert.throws(() => rangeOf({ forward: numbers.forward }, 0, 1), /^TypeError: rangeOf: stepsBetween must be/);
    assert.throws(() => first(rangeOf(numbers, 0, NaN)), /^RangeError: rangeOf: stepsBetween's result .* NaN/);
    assert.throws(() => first(rangeOf(numbers, 0n, 2n)), /^TypeError: rangeOf: stepsBetween's result .* 2n/);
  });

  test("is not measured by the opening of a chain that holds it", () => {
    let measured = 0;
    const step = { forward: (start, n) => start + n, stepsBetween: (start, end) => (measured++, end - start) };
    const three = rangeOf(step, 0, 3);
    const chains = [
      chain([3])(three),
      chain(three)([]),
      pipe([], chain(pipe(three, chain([3]), take(9)))),
      sorted(three),
    ];
    const opened = chains.map((items) => iter(take(2)(items)));
    assert.equal(measured, 0);
    assert.deepEqual(
      opened.map((items) => items.nextBack().value),
      [1, 1, 1, 1],
    );
  });

  test("is refused from the back of a chain that turns out too long to count", () => {
    const step = { forward: (start, n) => start + n, stepsBetween: (start, end) => end - start };
    const items = pipe(rangeOf(step, 0, 2 ** 53 - 1), chain([1, 2]), take(3), iter);
    assert.throws(() => items.nextBack(), /take: source is too long/);
  });
});
