import assert from "node:assert/strict";
import { range, rangeFrom } from "stridewise";
import * as lib from "stridewise/async";
import { collect, first, inspect, pipe, take, tee } from "stridewise/async";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";
import { paced, randomPace, seededRandom, strict, ticks } from "./timing.js";

const random = seededRandom();
const error = new Error("source");

describe(
  "async tee with a buffer",
  strict((test) => {
    test("lets a branch run just so far ahead of the slowest open one", async () => {
      const source = tracked(99, FULL);
      const [fast, slow, slowest] = tee(3, { buffer: 4 })(source);
      const reading = fast.advanceBy(50);
      const taken = [];
      for (const act of [() => slow.nth(2), () => slowest.next(), () => slowest.return(), () => slow.nth(5)]) {
        await act();
        await ticks();
        taken.push(source.taken());
      }
      assert.deepEqual(taken, [4, 5, 7, 13]);
      await slow.return();
      assert.deepEqual([await reading, source.counts.produced, source.counts.passed], [50, 14, 36]);
    });

    test("gives every item, and the source's error, to readers at random speeds", async () => {
      for (const buffer of [1, 2, 5]) {
        for (const failAt of [-1, 7]) {
          const source = paced(tracked(12, {}, { failAt, error }), randomPace(random));
          const seen = [[], [], []];
          const outcomes = tee(3, { buffer })(source).map((branch, index) => {
            const note = (item) => {
              seen[index].push(item);
              // The `+ 1` allows for an item that the slowest reader has taken but not yet recorded.
              assert.ok(source.taken() <= Math.min(...seen.map(({ length }) => length)) + 1 + buffer);
            };
            return pipe(branch, inspect(note), inspect(randomPace(random)), collect).catch((thrown) => thrown);
          });
          assert.deepEqual(await Promise.all(outcomes), Array(3).fill(failAt < 0 ? [...range(12)] : error));
          assert.deepEqual(seen, Array(3).fill([...range(failAt < 0 ? 12 : failAt)]));
        }
      }
    });

    test("is not held back by a branch that has left early", async () => {
      const [all, one] = tee(2, { buffer: 1 })(rangeFrom(0));
      assert.deepEqual(await Promise.all([pipe(all, take(4), collect), first(one)]), [[0, 1, 2, 3], 0]);
    });

    test("can close a branch that waits, and closes the source with the last", async () => {
      const source = tracked(9);
      const [fast, slow] = tee(2, { buffer: 1 })(source);
      await fast.next();
      const waiting = fast.next();
      await fast.return();
      assert.deepEqual([(await waiting).done, await slow.nextChunk(3)], [true, [0, 1, 2]]);
      await slow.return();
      assert.equal(source.counts.closed, 1);
    });

    test("lets a skip pass where its branches are joined again, and keeps its size", async () => {
      const wraps = [(branch) => branch, lib.mapPure(Number), lib.skip(0), lib.peekable, lib.prefetch(1)];
      for (const [join, length] of [
        [lib.zip, 50],
        [lib.zipExact, 50],
        [lib.zipLongest, 50],
        [lib.interleave, 100],
      ]) {
        for (const wrap of wraps) {
          const [a, b] = tee(2, { buffer: 2 })(range(50)).map((branch) => wrap(branch));
          assert.deepEqual(lib.sizeHint(a), [50, 50]);
          assert.equal(await pipe(a, join(b), lib.count), length);
        }
      }
    });

    test("lets a skip of its last branch travel through zip", async () => {
      const [a, b] = tee(2, { buffer: 2 })(range(1e15));
      await b.return();
      assert.deepEqual(await pipe(a, lib.zip(range(1e15)), lib.nth(1e12)), [1e12, 1e12]);
    });

    test("refuses no skip for its length", async () => {
      const branches = tee(2, { buffer: 2 })(rangeFrom(0));
      const skipping = branches[0].advanceBy(2 ** 40);
      assert.equal(await branches[1].nth(4), 4);
      await Promise.all([branches[1].return(), skipping]);
      assert.equal(await branches[0].nth(0), 2 ** 40);
    });

    test("has no limit by default", async () => {
      for (const options of [undefined, {}, { buffer: undefined }, { buffer: Infinity }])
        assert.equal(await tee(2, options)(range(500))[0].nth(499), 499);
    });

    test("refuses bad options", () => {
      for (const buffer of [0, -1, 1.5, NaN])
        assert.throws(() => tee(2, { buffer }), /RangeError: tee: buffer must be a positive integer or Infinity/);
      for (const buffer of ["4", null]) assert.throws(() => tee(2, { buffer }), /TypeError: tee: buffer must be/);
      for (const options of [4, null, [1]]) assert.throws(() => tee(2, options), /TypeError: tee: options must be/);
    });
  }),
);
