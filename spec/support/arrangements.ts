import assert from "node:assert/strict";
import { collect, iter } from "stridewise";

// Simple recursive models of the combinatorics, which yield in the order that the library promises.

export function* productOf([pool, ...pools]) {
  if (!pool) yield [];
  else for (const item of pool) for (const rest of productOf(pools)) yield [item, ...rest];
}

/** Yields each way to pick `k` items. `after(pool, index)` returns the items still available after picking `index`. */
function* choose(pool, k, after) {
  if (k === 0) yield [];
  else
    for (const [i, item] of pool.entries())
      for (const rest of choose(after(pool, i), k - 1, after)) yield [item, ...rest];
}

export const permutationsOf = (pool, k = pool.length) =>
  choose(pool, k, (items, i) => [...items.slice(0, i), ...items.slice(i + 1)]);

export const combinationsOf = (pool, k) => choose(pool, k, (items, i) => items.slice(i + 1));

export const multisetsOf = (pool, k) => choose(pool, k, (items, i) => items.slice(i));

export function* subsetsOf(pool) {
  for (let k = 0; k <= pool.length; k++) yield* combinationsOf(pool, k);
}

/** Checks the items against `model`. Then advances a new handle to each rank, and checks the items after it. */
export function assertSkipsLike(iterable, model) {
  const expected = [...model];
  assert.deepEqual(collect(iterable), expected);
  for (let rank = 0; rank <= expected.length; rank++) {
    const handle = iter(iterable);
    assert.equal(handle.advanceBy(rank), rank);
    assert.deepEqual(handle.sizeHint(), [expected.length - rank, expected.length - rank]);
    assert.deepEqual(handle.nextChunk(8), expected.slice(rank, rank + 8));
    // The library steps through the short skip, and seeks for the long one.
    assert.deepEqual([handle.nth(5), handle.nth(40)], [expected[rank + 13], expected[rank + 54]]);
  }
}
