import assert from "node:assert/strict";
import { ENTRIES, fails } from "../../support/bothEntries.js";
import { describe } from "../../support/describe.js";
import { tracked } from "../../support/tracked.js";
import * as A from "stridewise/async";

for (const [entry, { collect, count, nth, padEnd, pipe, sizeHint }] of ENTRIES) {
  describe(`padEnd of ${entry}`, (test) => {
    test("skips over the source and the padding at once", async () => {
      const source = tracked(1e12, { advance: true });
      assert.equal(await pipe(source, padEnd(1e15, "-"), nth(1e14)), "-");
      assert.equal(await pipe(source, padEnd(1e15, "-"), count), 1e15);
      assert.deepEqual([source.counts.produced, source.counts.advances], [0, 2]);
    });

    test("pads without end for Infinity", async () => {
      assert.deepEqual(pipe([1], padEnd(Infinity, 0), sizeHint), [Infinity, Infinity]);
      await fails(() => pipe([1], padEnd(Infinity, 0), collect), /source is endless/);
    });
  });
}

describe("the async padEnd", (test) => {
  test("awaits its fill, as any item", async () => {
    assert.deepEqual(await A.pipe([1], A.padEnd(3, Promise.resolve(0)), A.collect), [1, 0, 0]);
  });

  test("waits for a late fill before the next stage sees it, also after a skip", async () => {
    const padded = A.pipe([1], A.padEnd(4, new Promise((resolve) => setImmediate(resolve, 0))));
    assert.deepEqual(await A.pipe(padded, A.enumerate, A.skip(2), A.collect), [
      [2, 0],
      [3, 0],
    ]);
  });

  test("rejects with the error of its fill, after the items", async () => {
    const error = new Error("fill");
    const items = A.iter(A.padEnd(3, { then: (_, reject) => reject(error) })([1]));
    assert.equal((await items.next()).value, 1);
    await assert.rejects(items.next(), error);
  });
});
