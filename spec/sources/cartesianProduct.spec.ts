import assert from "node:assert/strict";
import {
  cartesianProduct,
  collect,
  cycle,
  first,
  iter,
  pipe,
  range,
  rangeFrom,
  repeatN,
  sizeHint,
  take,
} from "stridewise";
import { productOf, assertSkipsLike } from "../support/arrangements.js";
import { describe } from "../support/describe.js";
import { tracked } from "../support/tracked.js";

describe("cartesianProduct", (test) => {
  test("reaches every rank", () => {
    for (const sizes of [[], [0], [1], [3, 0], [1, 1, 1], [4, 1, 5, 6]]) {
      const pools = sizes.map((size) => collect(range(size)));
      assertSkipsLike(cartesianProduct(...pools), productOf(pools));
    }
  });

  test("stays exact past 2^53", () => {
    const handle = iter(cartesianProduct(...repeatN(range(10), 100)));
    for (let i = 0; i < 1000; i++) handle.advanceBy(2 ** 53 - 1);
    assert.equal(BigInt(handle.next().value.join("")), 1000n * (2n ** 53n - 1n));
    assert.deepEqual(handle.sizeHint(), [2 ** 53 - 1, Infinity]);
  });

  test("is empty if any source is, however large the others are together", () => {
    const items = cartesianProduct(...repeatN(range(10), 100), []);
    assert.deepEqual([sizeHint(items), collect(items)], [[0, 0], []]);
  });

  test("is one-shot for cycle if one of its sources is", () => {
    assert.deepEqual(pipe(cartesianProduct([1], [2].values()), cycle, take(2), collect), [
      [1, 2],
      [1, 2],
    ]);
  });

  test("refuses an endless source, and closes the others", () => {
    const other = tracked(3);
    assert.throws(
      () => first(cartesianProduct(rangeFrom(0), other)),
      /^RangeError: cartesianProduct: source is endless/,
    );
    assert.equal(other.counts.closed, 1);
  });

  test("names the source that is not iterable", () => {
    assert.throws(() => cartesianProduct([], null), /^TypeError: cartesianProduct: sources\[1\] must be iterable/);
  });
});
