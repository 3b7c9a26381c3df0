import assert from "node:assert/strict";
import { collect, first, interleave, iter, nth, pipe, range, SIZE_HINT, sizeHint, skip } from "stridewise";
import { describe } from "../../support/describe.js";
import { tracked } from "../../support/tracked.js";

describe("interleave", (test) => {
  test("lands where pulling does, for any lengths and any two skips", () => {
    for (let code = 0; code < 125; code++) {
      const [a, b, c] = [1, 5, 25].map((unit) => range(unit * 10, unit * 10 + (Math.floor(code / unit) % 5)));
      const items = pipe(a, interleave(b, c));
      const all = collect(items);
      for (let n = 0; n <= all.length; n++) {
        for (const lead of [0, 1, 2]) assert.deepEqual(pipe(items, skip(lead), skip(n), collect), all.slice(lead + n));
      }
    }
  });

  test("skips whole rounds, with no need for sizes", () => {
    const [short, long] = [tracked(10, { advance: true }), tracked(1e14, { advance: true })];
    assert.equal(pipe(short, interleave(long), nth(1e13)), 1e13 - 10);
    assert.deepEqual([short.counts.advances, long.counts.advances, long.counts.produced], [1, 2, 1]);
  });

  test("adds sizes up to a true bound", () => {
    assert.deepEqual(pipe(range(2 ** 52), interleave(range(2 ** 52)), sizeHint), [2 ** 53 - 1, Infinity]);
  });

  test("closes the sources before one that cannot be opened", () => {
    const source = tracked(3);
    const broken = { [Symbol.iterator]: () => assert.fail("cannot open") };
    assert.throws(() => pipe(source, interleave(broken), first), /cannot open/);
    assert.equal(source.counts.closed, 1);
  });

  test("asks only the sources that moved for their size", () => {
    let hints = 0;
    const sources = Array.from({ length: 100 }, () => {
      const items = iter([1, 2]);
      return Object.assign(items, {
        [SIZE_HINT]: () => (hints++, Object.getPrototypeOf(items)[SIZE_HINT].call(items)),
      });
    });
    const items = iter(interleave(...sources)([]));
    for (let left = 200; left > 0; left--, items.next()) assert.deepEqual(items.sizeHint(), [left, left]);
    assert.ok(hints <= 2 * (100 + 200), `${hints} hints`);
  });
});
