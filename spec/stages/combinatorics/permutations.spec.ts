import assert from "node:assert/strict";
import {
  collect,
  count,
  first,
  iter,
  last,
  map,
  nth,
  permutations,
  pipe,
  range,
  rangeFrom,
  rev,
  sizeHint,
  take,
} from "stridewise";
import { permutationsOf, assertSkipsLike } from "../../support/arrangements.js";
import { describe } from "../../support/describe.js";

/** The rank of an ordering of 0 … n - 1, in exact arithmetic. */
const rankOf = (order) =>
  order.reduce(
    (rank, x, i) => rank * BigInt(order.length - i) + BigInt(order.slice(i).filter((y) => y < x).length),
    0n,
  );

describe("permutations", (test) => {
  test("reaches every rank of every small case", () => {
    for (let n = 0; n <= 5; n++) {
      const pool = collect(range(n));
      for (const k of [undefined, ...range(n + 2)]) assertSkipsLike(permutations(k)(pool), permutationsOf(pool, k));
    }
  });

  test("finds the millionth", () => {
    assert.deepEqual(pipe(range(10), permutations(), nth(999_999)), [2, 7, 8, 3, 9, 1, 5, 4, 6, 0]);
  });

  test("stays exact past 2^53", () => {
    const handle = pipe(range(30), permutations(), iter);
    for (let i = 1n; i <= 20n; i++) assert.equal(rankOf(handle.nth(2 ** 53 - 1)), i * 2n ** 53n - 1n);
  });

  test("regains an exact size once few enough are left", () => {
    const handle = pipe(range(19), permutations(), iter);
    assert.deepEqual(handle.sizeHint(), [2 ** 53 - 1, Infinity]);
    for (let i = 0; i < 13; i++) handle.advanceBy(2 ** 53 - 1);
    const left = Number(121_645_100_408_832_000n - 13n * (2n ** 53n - 1n));
    assert.deepEqual(handle.sizeHint(), [left, left]);
  });

  test("takes a pool of 100,000", () => {
    const all = pipe(range(1e5), permutations());
    assert.deepEqual(sizeHint(all), [2 ** 53 - 1, Infinity]);
    assert.deepEqual(first(all), collect(range(1e5)));
    assert.equal(rankOf(pipe(all, nth(1e15)).slice(-20)), 10n ** 15n);
    assert.throws(() => count(all), /^RangeError: count: source is too long/);
  });

  test("finds the last of too many to pass, or refuses", () => {
    assert.deepEqual(pipe(range(52), permutations(), last), pipe(range(52), rev, collect));
    assert.throws(() => pipe(range(100), permutations(), last), /^RangeError: last: source is too long/);
  });

  test("gives arrays that the reader may change", () => {
    assert.deepEqual(
      pipe(
        [1, 2, 3],
        permutations(2),
        map((pair) => pair.splice(0).join("")),
        take(3),
        collect,
      ),
      ["12", "13", "21"],
    );
  });

  test("refuses a bad k and an endless source", () => {
    for (const k of [-1, 0.5, Infinity]) assert.throws(() => permutations(k), /^RangeError: permutations: k must be/);
    assert.throws(() => pipe([1], permutations), /write pipe\(source, permutations\(\w+\)\)/);
    assert.throws(() => pipe(rangeFrom(0), permutations(2), first), /^RangeError: permutations: source is endless/);
  });
});
