import assert from "node:assert/strict";
import { ENTRIES, fails } from "../../support/bothEntries.js";
import { describe } from "../../support/describe.js";
import { FULL, spy, tracked } from "../../support/tracked.js";
import * as S from "stridewise";

for (const [entry, lib] of ENTRIES) {
  const { collect, count, first, forEach, last, nth, pipe, range, rangeFrom, skipLast, takeLast, zipExact } = lib;

  describe(`zipExact of ${entry}`, (test) => {
    test("refuses unequal exact sizes before the first item", async () => {
      const [source, other] = [tracked(3, FULL), tracked(5, FULL)];
      await fails(
        () => pipe(source, zipExact([1, 2, 3], other), first),
        /^RangeError: zipExact: others\[1\] has more items than source \(5 and 3\); to allow that, use zip or zipLongest$/,
      );
      assert.deepEqual([source.taken(), other.taken(), source.counts.closed, other.counts.closed], [0, 0, 1, 1]);
      await fails(() => pipe(rangeFrom(0), zipExact([1]), first), /source has more items than others\[0\]/);
    });

    test("refuses unknown lengths when the shortest ends, after the tuples before", async () => {
      const seen = spy();
      await fails(
        () => pipe(tracked(3), zipExact(tracked(3), tracked(2)), forEach(seen)),
        /^RangeError: zipExact: source has more items than others\[1\];/,
      );
      assert.equal(seen.calls.length, 2);
    });

    test("refuses them however it is read to its end, and leaves nothing open", async () => {
      const readers = [[collect], [count], [last], [nth(9)], [takeLast(2), collect], [skipLast(1), collect]];
      const protocols = [{}, { advance: true }, FULL];
      for (const [lengths, [a, b], steps] of S.cartesianProduct(
        [
          [0, 1],
          [1, 0],
          [2, 3],
          [3, 2],
        ],
        S.cartesianProduct(protocols, protocols),
        readers,
      )) {
        const sources = [tracked(lengths[0], a), tracked(lengths[1], b)];
        const longer = lengths[0] > lengths[1] ? /: source has more/ : /: others\[0\] has more/;
        await fails(() => pipe(sources[0], zipExact(sources[1]), ...steps), longer);
        for (const source of sources) assert.deepEqual([source.isOpen(), source.misuses], [false, []]);
      }
    });

    test("skips in one go", async () => {
      assert.deepEqual(await pipe(range(1e15), zipExact(range(1, 1e15 + 1)), last), [1e15 - 1, 1e15]);
    });
  });
}

describe("zipExact from the back", (test) => {
  test("refuses unequal sizes too", () => {
    assert.throws(() => S.pipe([1, 2, 3], S.zipExact([1, 2]), S.rev, S.first), /^RangeError: zipExact: .*\(3 and 2\)/);
  });
});
