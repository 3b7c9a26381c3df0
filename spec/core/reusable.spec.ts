import assert from "node:assert/strict";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { readLines } from "stridewise/files";
import { ENTRIES } from "../support/bothEntries.js";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";

const { ADVANCE_BY, REUSABLE, SIZE_HINT } = sync;
const same = (x) => x;

const rope = (size, protocol = FULL) => Object.assign(tracked(size, protocol), { [REUSABLE]: true });

/** The async form of `rope`. */
function remote(size, protocol) {
  const source = rope(size, protocol);
  return { counts: source.counts, [REUSABLE]: true, [Symbol.asyncIterator]: () => source[Symbol.iterator]() };
}

for (const [entry, lib] of ENTRIES) {
  const { chain, collect, cycle, isReusable, nth, partitionPoint, pipe, sizeHint, skip } = lib;
  const isAsync = lib.first === async.first;

  for (const make of isAsync ? [rope, remote] : [rope]) {
    describe(`a reusable ${make.name} in ${entry}`, (test) => {
      test("tells sizeHint and chain its size, and is not read for that", () => {
        const source = make(100);
        assert.deepEqual(
          [sizeHint(source), sizeHint(pipe([1], chain(source), skip(11)))],
          [
            [100, 100],
            [90, 90],
          ],
        );
        assert.deepEqual([source.counts.produced, source.counts.advances], [0, 0]);
      });

      test("is bisected", async () => {
        const source = make(100_000);
        assert.equal(
          await pipe(
            source,
            lib.mapPure(same),
            partitionPoint((x) => x < 90_000),
          ),
          90_000,
        );
        assert.ok(source.counts.produced <= 17);
      });

      test("has whole laps of cycle passed unread", async () => {
        const source = make(7);
        assert.equal(await pipe(source, cycle, nth(1e15)), 1e15 % 7);
        assert.deepEqual([source.counts.produced, source.counts.advances], [1, 4]);
      });

      test("is trusted only as far as its iterator has the methods", async () => {
        const [unsized, pulled, laps] = [make(50, { advance: true }), make(50, { hint: true }), make(2, {})];
        assert.deepEqual(sizeHint(unsized), [0, Infinity]);
        for (const source of [unsized, pulled]) {
          assert.equal(await partitionPoint((x) => x < 10)(source), 10);
          assert.equal(source.counts.produced, 11);
        }
        assert.deepEqual([await pipe(laps, cycle, nth(21)), laps.counts.produced], [1, 22]);
      });
    });
  }

  describe(`isReusable of ${entry}`, (test) => {
    const fetchSlice = () => assert.fail("fetched");

    test("holds of collections, marked iterables, indexed sources and stages that pass skips on", () => {
      const marked = rope(3);
      const sources = [[], "ab", new Uint8Array(1), new Set(), new Map(), marked, lib.range(3), lib.rangeFrom(0n)];
      sources.push(
        lib.fromIndex(3, same),
        lib.fromArrayLike([]),
        lib.fromSlices({ sliceSize: 2, total: 5, fetchSlice }),
      );
      sources.push(
        lib.concat(),
        lib.cartesianProduct([1], marked),
        pipe(marked, skip(1), lib.zip([1]), lib.mapPure(same)),
      );
      assert.deepEqual(
        sources.filter((source) => !isReusable(source)),
        [],
      );
      assert.equal(marked.counts.opened, 0);
    });

    test("does not hold where a pass is used up or runs a callback", () => {
      const sources = [[].values(), lib.iter([]), tracked(3, FULL), Object.assign(tracked(3), { [REUSABLE]: 1 })];
      sources.push(Object.assign([], { *[Symbol.iterator]() {} }), lib.memoize([]), readLines("missing.log"));
      sources.push(
        lib.fromFn(same),
        lib.onceWith(same),
        lib.repeatWith(same),
        lib.fromSlices({ sliceSize: 2, fetchSlice }),
      );
      sources.push(pipe([], lib.map(same), skip(1)), pipe([], chain([].values())), pipe([].values(), lib.byRef));
      assert.deepEqual(sources.filter(isReusable), []);
    });

    test("refuses what is no source", () => {
      assert.throws(() => isReusable(5), { name: "TypeError", message: /^isReusable: source must be iterable/ });
    });

    test("lets a stage of one's own hand the promise on", async () => {
      const own = (source) => ({
        [REUSABLE]: isReusable(source),
        [isAsync ? Symbol.asyncIterator : Symbol.iterator]() {
          const items = lib.iter(source);
          return {
            next: () => items.next(),
            [ADVANCE_BY]: (n) => items.advanceBy(n),
            [SIZE_HINT]: () => items.sizeHint(),
          };
        },
      });
      const [pure, seen] = [spy(), spy()];
      assert.equal(
        await pipe(
          lib.fromIndex(1024, pure),
          own,
          partitionPoint((x) => x < 700),
        ),
        700,
      );
      assert.equal(
        await pipe(
          lib.range(1024),
          lib.map(seen),
          own,
          partitionPoint((x) => x < 700),
        ),
        700,
      );
      assert.deepEqual([pure.calls.length, seen.calls], [10, await collect(lib.range(701))]);
    });
  });
}

describe("a reusable later part of a chain", (test) => {
  test("is read from the back, and closed", () => {
    const source = rope(100_000);
    assert.deepEqual(sync.pipe([1], sync.chain(source), sync.rev, sync.take(2), sync.collect), [99_999, 99_998]);
    // Three passes are previews, and the fourth is read.
    assert.deepEqual([source.counts.produced, source.counts.opened, source.counts.closed], [2, 4, 4]);
  });

  test("gives its last item alone", () => {
    for (const protocol of [FULL, { back: true }]) {
      const source = rope(100_000, protocol);
      assert.deepEqual([sync.pipe([1], sync.chain(source), sync.last), source.counts.produced], [99_999, 1]);
    }
  });
});
