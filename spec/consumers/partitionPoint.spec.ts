import assert from "node:assert/strict";
import { ENTRIES, fails } from "../support/bothEntries.js";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";
import * as S from "stridewise";
import { readRecords } from "stridewise/files";
import { assertClosed, fileWith } from "../files/support.js";

const upTo = (length) => Array.from({ length }, (_, index) => index);

for (const [entry, lib] of ENTRIES) {
  const { chain, map, mapPure, memoize, onClose, partitionPoint, pipe, range, repeatWith, take, zip } = lib;

  /** Returns the partition point for `item < limit`, and the items that the predicate saw. */
  async function search(source, limit) {
    const predicate = spy((item) => [item].flat()[0] < limit);
    return { point: await partitionPoint(predicate)(source), seen: predicate.calls };
  }

  describe(`partitionPoint of ${entry}`, (test) => {
    test("finds each point of each small array in O(log n) calls", async () => {
      for (const length of upTo(18)) {
        for (const limit of upTo(length + 1)) {
          const { point, seen } = await search(upTo(length), limit);
          assert.equal(point, limit);
          assert.ok(seen.length <= Math.ceil(Math.log2(length + 1)));
        }
      }
    });

    test("bisects typed arrays and the library's sources, through stages that pass skips on", async () => {
      const sources = [
        Int32Array.from(upTo(1000)),
        range(2 ** 53 - 1),
        pipe(lib.rangeFrom(0), take(1e15)),
        pipe(range(10n ** 30n), take(1e15)),
        pipe([0, 1], chain(range(2, 1e15)), zip(lib.repeat("x"))),
        pipe(
          S.range(1e12, 0, -1),
          S.chunks(1),
          S.rev,
          mapPure(([item]) => item - 1),
        ),
        lib.cartesianProduct(range(1000), [0]),
      ];
      for (const source of sources) {
        const { point, seen } = await search(source, 777);
        assert.equal(point, 777);
        assert.ok(seen.length <= 53, `it looked at ${seen.length} items`);
      }
    });

    test("finds a date among ten million rows in 24 requests", async () => {
      const dayOf = (id) => new Date(Date.UTC(2020, 0, 1) + id * 30_000).toISOString().slice(0, 10);
      const fetchSlice = spy((offset, limit) => upTo(limit).map((at) => ({ day: dayOf(offset + at) })));
      const rows = lib.fromSlices({ total: 1e7, sliceSize: 100, fetchSlice });
      const point = await pipe(
        rows,
        partitionPoint((row) => row.day < "2026-03-01"),
      );
      assert.deepEqual([dayOf(point - 1), dayOf(point)], ["2026-02-28", "2026-03-01"]);
      assert.ok(fetchSlice.calls.length <= 24, `it made ${fetchSlice.calls.length} requests`);
    });

    test("bisects a file of records, and closes it after each look", async () => {
      const path = fileWith(Uint8Array.from(upTo(256)));
      const { point, seen } = await search(
        pipe(
          readRecords(path, 2),
          mapPure((record) => record[0]),
        ),
        100,
      );
      assert.deepEqual([point, seen.length], [50, 7]);
      assertClosed(path);
    });

    test("reads once what is one-shot, foreign, slow to skip or of unknown size", async () => {
      const sources = [
        upTo(99).values(),
        lib.iter(range(99)),
        pipe(S.iter(range(99)), mapPure(Number)),
        pipe(range(99), zip(S.iter(range(99)))),
        tracked(99, FULL),
        new Set(upTo(99)),
        "0123456789",
        lib.rangeFrom(0),
        pipe(
          lib.successors(0, (item) => item + 1),
          lib.padEnd(99, 99),
          take(99),
        ),
        pipe(range(98, -1, -1), S.combinations(1), S.rev),
      ];
      for (const source of sources) {
        const { point, seen } = await search(source, 3);
        assert.deepEqual([point, seen.map((item) => Number([item].flat()[0]))], [3, [0, 1, 2, 3]]);
      }
    });

    test("runs a callback that must see every item once for each, in order", async () => {
      const makers = [
        (f) => pipe(range(99), map(f)),
        (f) => pipe(range(99), S.map(f), mapPure(Number)),
        (f) => pipe(range(99), zip(pipe(range(99), map(f)))),
        (f) => pipe([], chain(pipe(range(99), map(f)))),
        (f) => pipe(range(99), map(f), memoize),
        (f) =>
          pipe(
            repeatWith(() => f(f.calls.length)),
            take(99),
          ),
      ];
      for (const make of makers) {
        const f = spy();
        assert.equal((await search(make(f), 3)).point, 3);
        assert.deepEqual(f.calls, [0, 1, 2, 3]);
      }
    });

    test("closes each pass, also when the predicate throws or there is no item", async () => {
      const closed = spy();
      const { seen } = await search(pipe(range(1000), onClose(closed)), 5);
      assert.equal(closed.calls.splice(0).length, seen.length);
      await fails(() => pipe(range(1000), onClose(closed), partitionPoint(assert.fail)), assert.AssertionError);
      assert.equal((await search(pipe([], onClose(closed)), 5)).point, 0);
      assert.equal(closed.calls.length, 2);
    });

    test("takes items that have gone for rejected", async () => {
      const items = upTo(100);
      assert.equal(await partitionPoint(() => (items.length = 60))(items), 60);
    });
  });
}
