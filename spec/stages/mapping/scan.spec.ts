import assert from "node:assert/strict";
import { collect, pipe, scan, stop } from "stridewise";
import { describe } from "../../support/describe.js";
import { tracked } from "../../support/tracked.js";

describe("scan", (test) => {
  test("ends at stop() without yielding it, and closes the source there", () => {
    const source = tracked(Infinity);
    const totals = pipe(
      source,
      scan(0, (total, x) => (x > 3 ? stop("enough") : total + x)),
      collect,
    );
    assert.deepEqual(totals, [0, 1, 3, 6]);
    assert.deepEqual([source.counts.produced, source.counts.closed], [5, 1]);
  });

  test("takes null and undefined as accumulators", () => {
    const pairs = [];
    const keepItem = (before, item) => (pairs.push([before, item]), item);
    assert.deepEqual(pipe([null, undefined], scan(undefined, keepItem), collect), [null, undefined]);
    assert.deepEqual(pairs, [
      [undefined, null],
      [null, undefined],
    ]);
  });

  test("yields nothing for no items", () => {
    assert.deepEqual(pipe([], scan(1, Math.max), collect), []);
  });
});
