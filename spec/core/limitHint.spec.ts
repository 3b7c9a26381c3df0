import assert from "node:assert/strict";
import { describe } from "../support/describe.js";
import { ENTRIES, fails } from "../support/bothEntries.js";
import { FULL, tracked } from "../support/tracked.js";

const HINTED = { ...FULL, limit: true };
const same = (x) => x;

for (const [entry, lib] of ENTRIES) {
  const { chain, chunks, collect, first, isEmpty, iter, LIMIT_HINT, nth, peekable, pipe, skip, stepBy, take } = lib;

  async function hintsOf(...steps) {
    const source = tracked(1000, HINTED);
    await pipe(source, ...steps);
    assert.deepEqual(source.misuses, []);
    return source.limits;
  }

  describe(`the limit hint of ${entry}`, (test) => {
    for (const [steps, expected, title] of [
      [[first], 1, "first"],
      [[isEmpty], 1, "isEmpty"],
      [[nth(7)], 8, "nth"],
      [[skip(40), take(20), collect], 60, "a page"],
      [[take(100), take(5), collect], 5, "the inner of two takes"],
      [[take(5), take(100), collect], 5, "the outer of two takes"],
      [[take(9), lib.filter(same), take(2), collect], 9, "a take behind a filter"],
      [[stepBy(10), take(3), collect], 21, "stepBy"],
      [[lib.skipEvery(3), take(4), collect], 5, "skipEvery"],
      [[lib.shard(2, 5), take(2), collect], 8, "shard"],
      [[chunks(4), nth(2)], 12, "chunks"],
      [[lib.windows(4), take(2), collect], 5, "windows"],
      [[lib.skipLast(3), take(2), collect], 5, "skipLast"],
      [[lib.withPosition, first], 2, "withPosition"],
      [[lib.intersperse(0), take(4), collect], 3, "intersperse"],
      [[iter, lib.map(same), peekable, take(2), collect], 2, "handles"],
    ]) {
      test(`is just what ${title} needs`, async () => assert.deepEqual(await hintsOf(...steps), [expected]));
    }

    test("is not sent for no items, for all of them, or for more than can be counted", async () => {
      for (const steps of [[take(0)], [take(Infinity)], [chunks(2 ** 30), take(2 ** 30)], [skip(Infinity), take(1)]])
        assert.deepEqual(await hintsOf(...steps, collect), []);
    });

    test("is not sent before a step is taken", async () => {
      assert.deepEqual(await hintsOf(take(3), iter, (handle) => handle.return()), []);
    });

    test("tells a later part of a chain what is left", async () => {
      for (const end of [[take(5), collect], [nth(4)], [skip(1), nth(3)]]) {
        const later = tracked(100, HINTED);
        await pipe([1, 2], chain([3], later), ...end);
        assert.deepEqual(later.limits, [2]);
      }
    });

    test("reaches each source of zip", async () => {
      const other = tracked(100, HINTED);
      assert.deepEqual([await hintsOf(lib.zip(other), take(3), collect), other.limits], [[3], [3]]);
    });

    test("leaves out what a handle holds", async () => {
      const source = tracked(100, HINTED);
      const handle = peekable(source);
      handle.putBack(-1);
      assert.deepEqual([await pipe(handle, take(3), collect), source.limits], [[-1, 0, 1], [2]]);
    });

    test("refuses a count that is none, and takes 0 and Infinity as saying nothing", async () => {
      const source = tracked(3, HINTED);
      const handle = iter(source);
      assert.throws(() => handle[LIMIT_HINT](-1), { name: "RangeError", message: /^limitHint: n must be/ });
      assert.throws(() => handle[LIMIT_HINT]("2"), { name: "TypeError", message: /^limitHint: n must be/ });
      for (const n of [0, Infinity]) handle[LIMIT_HINT](n);
      assert.deepEqual([await collect(handle), source.limits], [[0, 1, 2], []]);
    });

    test("that throws ends its iterator, and the other sources are closed", async () => {
      const error = new Error("hint");
      const iterator = {
        next: () => assert.fail("pulled"),
        return: () => assert.fail("closed"),
        [LIMIT_HINT]() {
          throw error;
        },
      };
      const other = tracked(5, HINTED);
      await fails(() => pipe({ [Symbol.iterator]: () => iterator }, lib.zip(other), first), error);
      assert.equal(other.counts.closed, 1);
    });
  });
}
