import assert from "node:assert/strict";
import {
  cartesianProduct,
  collect,
  concat,
  count,
  cycle,
  filter,
  fromFn,
  fromState,
  intersperseWith,
  iter,
  map,
  mapPure,
  memoize,
  nth,
  pipe,
  range,
  rangeFrom,
  repeatWith,
  sizeHint,
  skip,
  stepBy,
  take,
  zip,
} from "stridewise";
import { mergeSorted, mergeSortedBy, rev, flatten, chain } from "stridewise";
import { ARRAY, forEachScenario } from "../../laws/harness.js";
import { table } from "../../laws/table.js";
import { describe } from "../../support/describe.js";
import { FULL, spy, tracked } from "../../support/tracked.js";

describe("cycle", (test) => {
  test("lands on the right item after any two advances over short laps", () => {
    const kinds = [(n) => range(n), (n) => tracked(n), (n) => tracked(n, FULL), (n) => iter(range(n))];
    for (const [make, n, a, b] of cartesianProduct(kinds, range(1, 5), range(18), range(18))) {
      const handle = iter(cycle(make(n)));
      assert.deepEqual([handle.advanceBy(a), handle.nth(b), handle.nth(0)], [a, (a + b) % n, (a + b + 1) % n]);
    }
  });

  test("advances modulo the lap where nobody can tell", () => {
    const f = spy();
    const sources = [
      [0, 1, 2],
      range(3),
      new Set([0, 1, 2]),
      Uint8Array.of(0, 1, 2),
      iter(tracked(3)),
      memoize(tracked(3)),
      concat([0], range(1, 3)),
      pipe(rangeFrom(0, 0.5), take(6), stepBy(2), mapPure(f)),
    ];
    for (const source of sources) assert.equal(pipe(source, cycle, nth(1e15)), 1);
    assert.deepEqual(f.calls, [1]);
    assert.equal(pipe("a😀c", cycle, nth(1e15)), "😀");
  });

  test("hides no lap from a callback, wherever it stands", () => {
    const sources = [
      (f) => pipe([1, 2], map(f)),
      (f) => pipe([1, 2], map(f), mapPure(String), skip(0)),
      (f) => pipe([1, 2], filter(f)),
      (f) => concat([], pipe([1, 2], map(f))),
      (f) => concat(concat([], pipe([1, 2], map(f))), []),
      (f) => pipe(concat([0], [1, 2]), skip(1), map(f)),
      (f) => pipe([1, 2], zip(repeatWith(f))),
      (f) => pipe(rangeFrom(0), intersperseWith(f), skip(1), stepBy(2), take(2)),
      (f) => pipe(fromState({ start: () => 0, hasNext: () => true, step: f, snapshot: String }), take(2)),
    ];
    for (const make of sources) {
      const f = spy(() => true);
      pipe(make(f), cycle, nth(99));
      assert.equal(f.calls.length, 100, String(make));
    }
  });

  test("runs the callbacks that pulling would, behind every enrolled stage", () => {
    for (const entry of table.filter(({ kind }) => kind === "stage")) {
      const check = (scenario) => {
        const [advanced, pulled] = [scenario.prepare(), scenario.prepare()];
        const skipped = pipe(advanced.apply(), cycle, skip(90), take(3), collect);
        assert.deepEqual(skipped, pipe(pulled.apply(), cycle, take(93), collect).slice(90), entry.name);
        assert.deepEqual(advanced.t.exactCalls(), pulled.t.exactCalls(), entry.name);
      };
      forEachScenario(entry, check, [ARRAY]);
    }
  });

  test("re-opens a foreign iterable for each lap, and closes the last", () => {
    const source = tracked(2, FULL);
    assert.equal(pipe(source, cycle, nth(100)), 0);
    assert.deepEqual(source.counts, { opened: 51, produced: 1, advances: 50, passed: 100, closed: 1 });
  });

  test("reads a pipeline over an iterator once", () => {
    const f = spy((x) => x * 10);
    assert.deepEqual(pipe([1, 2].values(), map(f), cycle, take(5), collect), [10, 20, 10, 20, 10]);
    assert.deepEqual(f.calls, [1, 2]);
  });

  test("does not buffer an endless iterator", () => {
    assert.equal(pipe(iter(rangeFrom(0)), cycle, nth(1e15)), 1e15);
  });

  test("ends at an empty lap, for good", () => {
    const queue = [1, 2];
    const handle = iter(cycle(fromFn(() => queue.shift())));
    assert.equal(handle.advanceBy(10), 2);
    queue.push(3);
    assert.deepEqual([handle.next().done, handle.advanceBy(1), handle.sizeHint()], [true, 0, [0, 0]]);
    assert.equal(
      pipe(
        [1],
        filter(() => false),
        cycle,
        count,
      ),
      0,
    );
  });

  test("is known to be endless as soon as a lap is known to have an item", () => {
    assert.deepEqual(sizeHint(cycle([])), [0, 0]);
    assert.deepEqual(pipe([1], filter(Boolean), cycle, sizeHint), [0, Infinity]);
    assert.throws(() => collect(cycle([1])), /collect: source is endless/);
    for (const source of [tracked(1, FULL), [1].values()]) {
      const handle = iter(cycle(source));
      handle.next();
      assert.deepEqual(handle.sizeHint(), [Infinity, Infinity]);
    }
  });

  test("is used bare", () => {
    assert.throws(() => cycle(), /write cycle, not cycle\(\)/);
  });

  test("buffers a one-shot source that hides in a list of parts", () => {
    function* of(...items) {
      yield* items;
    }
    const hiding = [
      mergeSorted([of(1, 3), of(2)]),
      pipe(new Set([[1, 3], map(Number)(of(2))]), mergeSortedBy(Number)),
      pipe([of(3), of(1, 2)], rev, flatten),
      flatten(flatten([[[1]], [of(2, 3)]])),
      chain(flatten([of(2, 3)]))([1]),
    ];
    for (const source of hiding) assert.deepEqual(pipe(source, cycle, take(7), collect), [1, 2, 3, 1, 2, 3, 1]);
  });

  test("reads reusable parts anew, and takes iterators that are only items for items", () => {
    const part = tracked([1]);
    assert.deepEqual([pipe([part], flatten, cycle, take(3), collect), part.counts.opened], [[1, 1, 1], 3]);
    const takeTurn = map((items) => items.next().value);
    assert.deepEqual(pipe([[1, 3].values(), [2, 4].values()], takeTurn, cycle, take(4), collect), [1, 2, 3, 4]);
  });
});
