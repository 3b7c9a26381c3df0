import assert from "node:assert/strict";
import {
  all,
  any,
  filter,
  findMap,
  includes,
  isEmpty,
  mapPure,
  nthBack,
  pipe,
  position,
  range,
  rfind,
  rposition,
} from "stridewise";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";

describe("searching from the front", (test) => {
  test("an item that is undefined is found like any other", () => {
    assert.equal(any((item) => item === undefined)([1, ,]), true);
    assert.equal(all(Boolean)([1, undefined]), false);
    assert.equal(position((item) => item === undefined)([undefined]), 0);
    assert.equal(includes(undefined)([]), false);
  });

  test("findMap takes 0, the empty string, false and NaN for values", () => {
    for (const value of [0, "", false, NaN]) assert.equal(findMap((item) => item)([null, undefined, value, 1]), value);
    assert.equal(findMap(() => null)([1]), undefined);
  });

  test("includes compares as a Set does", () => {
    assert.equal(includes(-0)([0]), true);
    assert.equal(includes(null)([undefined]), false);
    assert.equal(includes("ab")("abc"), false);
  });

  test("isEmpty produces no item", () => {
    assert.equal(pipe(range(3), mapPure(assert.fail), isEmpty), false);
  });
});

describe("searching from the back", (test) => {
  test("a back end is read only as far as the answer, and then closed", () => {
    const isMatch = (x) => x % 10 === 7;
    for (const [step, produced] of [
      [rfind(isMatch), 3],
      [rposition(isMatch), 3],
      [nthBack(2), 1],
    ]) {
      const source = tracked(1e14, FULL);
      assert.equal(step(source), 1e14 - 3);
      assert.deepEqual([source.counts.produced, source.taken(), source.counts.closed], [produced, 3, 1]);
    }
  });

  test("without a back end, the predicate still sees the last item first", () => {
    const predicate = spy((x) => x === 2);
    assert.equal(rfind(predicate)(tracked(4)), 2);
    assert.deepEqual(predicate.calls, [3, 2]);
  });

  test("rposition counts the items before the match where the size is not exact", () => {
    assert.equal(
      pipe(
        range(10),
        filter((x) => x % 2),
        rposition((x) => x < 6),
      ),
      2,
    );
    const source = tracked(1e14, { advance: true, back: true });
    assert.equal(rposition(() => true)(source), 1e14 - 1);
    assert.equal(source.counts.produced, 1);
  });

  test("rposition refuses an index that no number holds", () => {
    assert.throws(() => rposition(() => true)(range(0n, 2n ** 60n)), /^RangeError: rposition: source is too long/);
  });
});
