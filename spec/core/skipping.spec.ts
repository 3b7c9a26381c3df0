import assert from "node:assert/strict";
import { chain, collect, count, enumerate, fromState, iter, last, map, mapPure, nth, pipe, range } from "stridewise";
import { rangeFrom, rev, SIZE_HINT, sizeHint, skip, skipEvery, stepBy, take, takeLast, zip } from "stridewise";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";

const MAX = Number.MAX_SAFE_INTEGER;

function machine(more = {}) {
  const snapshot = spy((state) => state.at);
  const source = fromState({
    start: () => ({ at: 0 }),
    hasNext: (state) => state.at < 1000,
    step: (state) => state.at++,
    snapshot,
    ...more,
  });
  return { source, snapshots: () => snapshot.calls.length };
}

describe("skips over a state machine", (test) => {
  const rows = {
    "nth(500)": [[nth(500)], 501, 1],
    count: [[count], 1000, 0],
    last: [[last], 1000, 1],
    "stepBy(400)": [[stepBy(400), collect], [1, 401, 801], 3],
    "skipEvery(2), take(3)": [[skipEvery(2), take(3), collect], [1, 3, 5], 3],
    "last behind skip and mapPure": [[skip(10), mapPure(String), skip(5), last], "1000", 1],
    "last behind a skip of everything": [[skip(1000), last], undefined, 0],
    "last behind a skip past the end": [[skip(1001), mapPure(String), last], undefined, 0],
  };
  for (const [title, [steps, result, expected]] of Object.entries(rows)) {
    test(`${title} takes ${expected} snapshots`, () => {
      const { source, snapshots } = machine();
      assert.deepEqual(pipe(source, ...steps), result);
      assert.equal(snapshots(), expected);
    });
  }

  test("jump stands for the steps", () => {
    const step = spy((state) => state.at++);
    const jump = spy((state, n) => -state.at + (state.at = Math.min(1000, state.at + n)));
    const { source, snapshots } = machine({ step, jump });
    assert.deepEqual([pipe(source, nth(500)), last(source), count(source)], [501, 1000, 1000]);
    assert.deepEqual([step.calls.length, jump.calls.length, snapshots()], [1, 3, 2]);
  });

  test("last jumps again while a jump goes the whole way", () => {
    const size = 2n ** 54n + 3n;
    const jump = (state, n) =>
      Number(-state.at + (state.at = state.at + BigInt(n) < size ? state.at + BigInt(n) : size));
    const { source, snapshots } = machine({ start: () => ({ at: 0n }), step: assert.fail, jump });
    assert.deepEqual([last(source), snapshots()], [size, 1]);
  });

  test("where filters before the snapshot, and turns jump off", () => {
    const { source, snapshots } = machine({ where: (state) => state.at % 300 === 0, jump: assert.fail });
    assert.deepEqual([pipe(source, nth(1)), count(source), snapshots()], [600, 3, 1]);
    assert.equal(last(source), 900);
  });

  test("a bad machine is refused by the name of its member", () => {
    assert.throws(() => fromState(), { message: "fromState: machine must be an object, got undefined" });
    assert.throws(() => machine({ step: undefined }), { message: "fromState: step must be a function, got undefined" });
    assert.throws(() => machine({ where: 1 }), { message: "fromState: where must be a function, got 1" });
    assert.throws(() => pipe(machine({ jump: () => 9 }).source, nth(2)), /^TypeError: fromState: jump.* 0 to 2, got 9/);
  });
});

describe("skips through stages", (test) => {
  test("reach a source that has only next and advanceBy", () => {
    const source = tracked(1e14, { advance: true });
    const steps = [skip(7), skipEvery(3), enumerate, stepBy(5), take(1e13), chain([1]), nth(1e12)];
    assert.deepEqual(pipe(source, ...steps), [5e12, 7.5e12 + 7]);
    assert.equal(source.counts.produced, 1);
    assert.ok(source.counts.advances <= 4);
  });

  test("leave mapPure's callback out, but not map's", () => {
    const [pure, exact] = [spy(), spy()];
    assert.equal(pipe(range(0, 1e15), mapPure(pure), stepBy(1e14), collect).length, 10);
    assert.equal(pure.calls.length, 10);
    assert.equal(pipe(range(5), map(exact), last), 4);
    assert.deepEqual(exact.calls, [0, 1, 2, 3, 4]);
  });

  test("last advances where the size is exact", () => {
    const source = tracked(1e14, { advance: true, hint: true });
    assert.equal(last(source), 1e14 - 1);
    assert.deepEqual([source.counts.advances, source.counts.produced], [1, 1]);
  });

  test("last advances for as long as the lower bound promises more, and stops where a promise is false", () => {
    const hinting = (source, lowerOf) =>
      Object.assign(source[Symbol.iterator](), {
        [SIZE_HINT]: () => [lowerOf(100 - source.taken()), Infinity],
        [Symbol.iterator]() {
          return this;
        },
      });
    const [modest, boastful] = [tracked(100, { advance: true }), tracked(100, { advance: true })];
    assert.equal(last(hinting(modest, (left) => Math.min(left, 10))), 99);
    assert.deepEqual([modest.counts.advances, modest.counts.produced], [11, 1]);
    // `last` trusts the false lower bound, so it skips every item.
    assert.equal(last(hinting(boastful, () => 500)), undefined);
    assert.deepEqual([boastful.counts.advances, boastful.misuses], [1, []]);
  });

  test("zip jumps by the lower bounds, then goes one item at a time", () => {
    const [long, short] = [tracked(1e14, FULL), tracked(1e13, FULL)];
    assert.equal(pipe(long, zip(short), count), 1e13);
    assert.deepEqual([long.counts.advances, long.taken(), long.counts.closed], [2, 1e13 + 1, 1]);
    const unsized = tracked(100, { advance: true });
    assert.equal(pipe(unsized, zip(range(3)), count), 3);
    assert.equal(unsized.taken(), 4);
  });

  test("the order of stepBy and rev matters", () => {
    assert.deepEqual(pipe(range(10), stepBy(4), rev, collect), [8, 4, 0]);
    assert.deepEqual(pipe(range(10), rev, stepBy(4), collect), [9, 5, 1]);
  });

  test("the first back step advances over the surplus, and only over it", () => {
    for (const [stage, item, passed] of [
      [take(4), 3, 6],
      [zip("abcd"), [3, "d"], 6],
      [stepBy(4), 8, 1],
      [skip(2), 9, 0],
    ]) {
      const source = tracked(10, FULL);
      assert.deepEqual(iter(stage(source)).nextBack().value, item);
      assert.deepEqual([source.counts.passed, source.counts.produced], [passed, 1]);
    }
  });

  test("rev twice reads an endless source as it is", () => {
    assert.deepEqual(pipe(rangeFrom(0), rev, rev, take(2), collect), [0, 1]);
  });
});

describe("skips longer than 2^53", (test) => {
  test("go in pieces and stay correct", () => {
    assert.equal(pipe(rangeFrom(0n), stepBy(1e15 + 1), nth(1000)), (10n ** 15n + 1n) * 1000n);
    assert.equal(pipe(rangeFrom(0n), skipEvery(2), nth(MAX)), 2n * BigInt(MAX));
    assert.equal(pipe(rangeFrom(0), stepBy(1e15 + 1), nth(1000)), Number((10n ** 15n + 1n) * 1000n));
    assert.equal(pipe(range(10n ** 18n), stepBy(1000), count), 1e15);
    assert.equal(pipe(range(10n ** 18n), stepBy(1000), last), 10n ** 18n - 1000n);
    assert.deepEqual(pipe(range(10n ** 18n), stepBy(1000), takeLast(1), collect), [10n ** 18n - 1000n]);
    assert.deepEqual(pipe(range(2n ** 55n), skip(Infinity), collect), []);
  });

  test("last takes the back end of a source too long to pass", () => {
    assert.equal(last(range(10n ** 40n)), 10n ** 40n - 1n);
    assert.equal(pipe(range(10n ** 40n), mapPure(String), last), "9".repeat(40));
  });

  test("a count past it is a RangeError, and up to it exact", () => {
    assert.equal(count(range(MAX)), MAX);
    assert.throws(() => count(range(2n ** 53n)), /^RangeError: count: source is too long/);
    assert.throws(() => count(tracked(2 ** 54, { advance: true })), /^RangeError: count: source is too long/);
  });

  test("sizes saturate, and become exact again", () => {
    const items = iter(pipe(range(MAX), chain(range(MAX), [1])));
    assert.deepEqual(items.sizeHint(), [MAX, Infinity]);
    items.advanceBy(MAX);
    items.advanceBy(5);
    assert.deepEqual(items.sizeHint(), [MAX - 4, MAX - 4]);
    assert.deepEqual(sizeHint(pipe([1], chain(rangeFrom(0)))), [Infinity, Infinity]);
  });
});
