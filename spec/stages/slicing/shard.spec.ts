import assert from "node:assert/strict";
import { collect, count, first, mapPure, nth, pipe, range, rev, shard } from "stridewise";
import { describe } from "../../support/describe.js";
import { spy } from "../../support/tracked.js";

describe("shard", (test) => {
  test("gives every item to exactly one share", () => {
    const shares = [0, 1, 2].map((index) => pipe(range(7), shard(index, 3), collect));
    assert.deepEqual(shares, [
      [0, 3, 6],
      [1, 4],
      [2, 5],
    ]);
  });

  test("produces only its own items, from both ends", () => {
    const f = spy();
    const share = pipe(range(1e15), mapPure(f), shard(3, 8));
    assert.equal(pipe(share, nth(1e12)), 8e12 + 3);
    assert.equal(pipe(share, rev, first), 1e15 - 5);
    assert.equal(count(share), 1e15 / 8);
    assert.equal(f.calls.length, 2);
  });

  test("refuses an index that no share has", () => {
    assert.throws(() => shard(3, 3), /^RangeError: shard: index must be less than count \(3\), got 3$/);
  });
});
