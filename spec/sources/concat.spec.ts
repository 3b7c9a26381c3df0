import assert from "node:assert/strict";
import { chain, concat, count, first, last, nth, pipe, range } from "stridewise";
import { describe } from "../support/describe.js";

describe("concat", (test) => {
  test("nests 100,000 deep on either side, also through chain", () => {
    let items = concat();
    for (let i = 0; i < 50_000; i++) items = pipe(concat([-1], items), chain([i]));
    assert.deepEqual([count(items), first(items), last(items)], [100_000, -1, 49_999]);
  });

  test("skips whole parts", () => {
    assert.equal(pipe(concat(range(1e15), "", range(1e15)), nth(1e15 + 7)), 7);
  });

  test("names the part that is not iterable", () => {
    assert.throws(() => concat([1], 2), /^TypeError: concat: sources\[1\] must be iterable, got 2/);
  });
});
