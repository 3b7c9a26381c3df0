import assert from "node:assert/strict";
import { collect, first, nth, pipe, rangeFrom, zipLongest } from "stridewise";
import { describe } from "../../support/describe.js";
import { tracked } from "../../support/tracked.js";

describe("zipLongest", (test) => {
  test("goes on where every source has undefined as an item", () => {
    assert.deepEqual(pipe([undefined], zipLongest([undefined, 1]), collect), [
      [undefined, undefined],
      [undefined, 1],
    ]);
  });

  test("advances each source once, also past the end of one", () => {
    const [short, long] = [tracked(1e6, { advance: true }), tracked(1e14, { advance: true })];
    assert.deepEqual(pipe(short, zipLongest(long), nth(1e13)), [undefined, 1e13]);
    assert.deepEqual([short.counts.advances, long.counts.advances, long.counts.produced], [1, 1, 1]);
  });

  test("is endless if one source is", () => {
    assert.throws(() => pipe([1], zipLongest(rangeFrom(0)), collect), /is endless/);
  });

  test("closes the sources before one that cannot be opened", () => {
    const source = tracked(3);
    const broken = { [Symbol.iterator]: () => assert.fail("cannot open") };
    assert.throws(() => pipe(source, zipLongest(broken), first), /cannot open/);
    assert.equal(source.counts.closed, 1);
  });
});
