import assert from "node:assert/strict";
import {
  collect,
  combinations,
  combinationsWithReplacement,
  count,
  filter,
  first,
  iter,
  nth,
  pipe,
  powerset,
  range,
  rangeFrom,
  sizeHint,
  skip,
} from "stridewise";
import { combinationsOf, multisetsOf, subsetsOf, assertSkipsLike } from "../../support/arrangements.js";
import { describe } from "../../support/describe.js";
import { FULL, tracked } from "../../support/tracked.js";

function binomial(n, k) {
  let result = 1n;
  for (let i = 0; i < k; i++) result = (result * BigInt(n - i)) / BigInt(i + 1);
  return result;
}

/** The rank of ascending indexes among the combinations of 0 … n - 1, in exact arithmetic. */
const rankOf = (n, picks) =>
  picks.reduce((rank, x, i) => rank - binomial(n - 1 - x, picks.length - i), binomial(n, picks.length) - 1n);

describe("combinations", (test) => {
  test("reaches every rank of every small case", () => {
    for (let n = 0; n <= 9; n++) {
      const pool = collect(range(n));
      for (const k of range(n + 2)) assertSkipsLike(combinations(k)(pool), combinationsOf(pool, k));
    }
  });

  test("counts the poker hands, and knows their number before it reads a card", () => {
    const cards = tracked(52, FULL);
    assert.deepEqual(pipe(cards, combinations(5), iter).sizeHint(), [2_598_960, 2_598_960]);
    assert.equal(cards.taken(), 0);
    assert.equal(pipe(range(52), combinations(5), count), 2_598_960);
  });

  test("bounds its size by the source's bounds", () => {
    assert.deepEqual(pipe(range(6), filter(Boolean), combinations(2), sizeHint), [0, 15]);
    assert.deepEqual(pipe(tracked(6), combinations(2), sizeHint), [0, Infinity]);
    assert.deepEqual(pipe(tracked(6), combinations(0), sizeHint), [1, 1]);
  });

  test("stays exact past 2^53", () => {
    for (const [n, k] of [
      [70, 35],
      [1000, 500],
      [1000, 990],
      [1e5, 4],
    ]) {
      const handle = pipe(range(n), combinations(k), iter);
      for (let i = 1n; i <= 3n; i++) assert.equal(rankOf(n, handle.nth(2 ** 53 - 1)), i * 2n ** 53n - 1n);
    }
  });

  test("takes half of a pool of 100,000", () => {
    const picks = pipe(range(1e5), combinations(5e4), nth(50_001));
    assert.deepEqual(picks.slice(-3), [49_997, 49_999, 50_000]);
  });

  test("is empty for a k beyond any pool", () => {
    assert.deepEqual(pipe([1], combinations(2 ** 53 - 1), collect), []);
  });

  test("refuses a bad k and an endless source", () => {
    assert.throws(() => combinations(), /^TypeError: combinations: k must be/);
    assert.throws(() => combinations(-1), /^RangeError: combinations: k must be/);
    assert.throws(() => pipe(rangeFrom(0), combinations(2), first), /^RangeError: combinations: source is endless/);
  });
});

describe("combinationsWithReplacement", (test) => {
  test("reaches every rank of every small case", () => {
    for (let n = 0; n <= 5; n++) {
      const pool = collect(range(n));
      for (const k of range(7)) assertSkipsLike(combinationsWithReplacement(k)(pool), multisetsOf(pool, k));
    }
  });

  test("stays exact past 2^53", () => {
    const picks = pipe(range(50), combinationsWithReplacement(40), skip(2 ** 53 - 1), nth(2 ** 53 - 1));
    assert.equal(
      rankOf(
        89,
        picks.map((x, i) => x + i),
      ),
      2n ** 54n - 2n,
    );
  });

  test("refuses a bad k", () => {
    assert.throws(() => combinationsWithReplacement(1.5), /^RangeError: combinationsWithReplacement: k must be/);
  });
});

describe("powerset", (test) => {
  test("reaches every rank of every small case", () => {
    for (let n = 0; n <= 8; n++) assertSkipsLike(powerset(range(n)), subsetsOf(collect(range(n))));
  });

  test("is exact on both sides of 2^53", () => {
    assert.equal(pipe(range(52), powerset, count), 2 ** 52);
    assert.deepEqual(pipe(range(53), powerset, sizeHint), [2 ** 53 - 1, Infinity]);
    assert.deepEqual(pipe(range(53), powerset, nth(2 ** 53 - 1)), collect(range(53)));
  });

  test("takes a pool of 100,000", () => {
    const smaller = 1n + binomial(1e5, 1) + binomial(1e5, 2) + binomial(1e5, 3);
    assert.equal(smaller + rankOf(1e5, pipe(range(1e5), powerset, nth(1e15))), 10n ** 15n);
  });

  test("is used bare", () => {
    assert.throws(() => powerset(), /write powerset, not powerset\(\)/);
  });
});
