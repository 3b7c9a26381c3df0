import assert from "node:assert/strict";
import { ENTRIES, fails } from "../../support/bothEntries.js";
import { describe } from "../../support/describe.js";
import { FULL, tracked } from "../../support/tracked.js";

for (const [entry, lib] of ENTRIES) {
  const { collect, count, first, nth, pickAt, pipe, rangeFrom } = lib;

  describe(`pickAt of ${entry}`, (test) => {
    test("makes one advance for each item", async () => {
      const source = tracked(1e15, { advance: true });
      assert.deepEqual(await pipe(source, pickAt([3, 1e9, 1e14]), collect), [3, 1e9, 1e14]);
      assert.deepEqual([source.counts.advances, source.counts.produced, source.counts.closed], [3, 3, 1]);
    });

    test("turns an advance into one advance, and produces nothing for it", async () => {
      const source = tracked(1e15, FULL);
      assert.equal(await pipe(source, pickAt(rangeFrom(0, 1e9)), nth(1000)), 1e12);
      assert.deepEqual([source.counts.advances, source.counts.produced], [2, 1]);
    });

    test("ends with the source, and closes endless indices", async () => {
      for (const protocol of [{}, FULL]) {
        const indices = tracked(Infinity);
        assert.equal(await pipe(tracked(5, protocol), pickAt(indices), count), 5);
        assert.deepEqual([indices.taken(), indices.counts.closed], [6, 1]);
      }
    });

    test("refuses an index that does not rise when it is reached, delivered or not, and closes", async () => {
      const message = /^RangeError: pickAt: an index must be greater than the one before it \(4\), got [24]; /;
      for (const indices of [
        [4, 4],
        [4, 2],
      ]) {
        const source = tracked(9, FULL);
        assert.equal(await pipe(source, pickAt(indices), first), 4);
        for (const read of [collect, count]) await fails(() => pipe(source, pickAt(indices), read), message);
        assert.equal(source.counts.closed, 3);
      }
    });

    test("refuses what is no index", async () => {
      assert.throws(() => pickAt(3), /^TypeError: pickAt: indices must be iterable/);
      for (const index of [-1, 0.5, NaN, Infinity, 2 ** 53 - 1])
        await fails(() => pipe([1], pickAt([index]), collect), /^RangeError: pickAt: an index must be/);
      await fails(() => pipe([1], pickAt(["0"]), collect), /^TypeError: pickAt: an index must be a number, got "0"/);
    });

    test("is known to be endless where both are", () =>
      fails(() => pipe(rangeFrom(0), pickAt(rangeFrom(0, 2)), count), /source is endless/));
  });
}
