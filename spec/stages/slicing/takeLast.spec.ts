import assert from "node:assert/strict";
import {
  chain,
  collect,
  filter,
  inspect,
  iter,
  map,
  mapPure,
  nth,
  pipe,
  range,
  skipWhile,
  take,
  takeLast,
} from "stridewise";
import { describe } from "../../support/describe.js";
import { FULL, spy, tracked } from "../../support/tracked.js";

describe("takeLast", (test) => {
  test("produces only what is delivered where the size is exact", () => {
    const f = spy();
    assert.deepEqual(pipe(range(1e15), mapPure(f), takeLast(2), collect), [1e15 - 2, 1e15 - 1]);
    assert.equal(pipe(range(1e15), mapPure(f), takeLast(1e14), nth(1e12)), 9e14 + 1e12);
    assert.equal(f.calls.length, 3);
  });

  test("advances as far as the lower bound allows where it is not", () => {
    const f = spy();
    const items = pipe(range(1e15), mapPure(f), chain(pipe([-1], filter(Boolean))), takeLast(2), collect);
    assert.deepEqual(items, [1e15 - 1, -1]);
    assert.equal(f.calls.length, 2);
  });

  test("shows every item to map", () => {
    const f = spy();
    assert.deepEqual(pipe(range(4), map(f), takeLast(1), collect), [3]);
    assert.deepEqual(f.calls, [0, 1, 2, 3]);
  });

  test("finds the end of more than 2^53 items", () => {
    const size = 10n ** 30n;
    assert.deepEqual(pipe(range(size), takeLast(2), collect), [size - 2n, size - 1n]);
    const forwardOnly = pipe(
      range(2n ** 55n),
      skipWhile(() => false),
      iter,
    );
    forwardOnly.next();
    assert.deepEqual(pipe(forwardOnly, takeLast(1), collect), [2n ** 55n - 1n]);
  });

  test("closes a source whose tail it took from the back", () => {
    const source = tracked(3, FULL);
    assert.deepEqual(pipe(source, chain(range(10n ** 30n)), takeLast(1), collect), [10n ** 30n - 1n]);
    assert.deepEqual([source.taken(), source.counts.closed], [0, 1]);
  });

  test("refuses an endless source at the first pull, and closes it", () => {
    const source = tracked(Infinity, FULL);
    const it = pipe(source, takeLast(1), iter);
    assert.throws(() => it.next(), /^RangeError: takeLast: source is endless/);
    assert.equal(source.counts.closed, 1);
  });

  test("reads nothing for zero items", () => {
    const source = tracked(Infinity);
    assert.deepEqual(pipe(source, takeLast(0), collect), []);
    assert.deepEqual([source.taken(), source.counts.closed], [0, 1]);
  });

  test("yields no more than n items of an array that grows", () => {
    const items = [1, 2, 3];
    assert.deepEqual(
      pipe(
        items,
        takeLast(2),
        inspect((x) => items.push(x)),
        take(5),
        collect,
      ),
      [2, 3],
    );
  });
});
