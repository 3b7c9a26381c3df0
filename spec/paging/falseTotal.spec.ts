import assert from "node:assert/strict";
import * as S from "stridewise";
import * as A from "stridewise/async";
import { describe } from "../support/describe.js";

const TOTAL = 100;
const rowsOf = (length) => [...S.range(length)];

/** Each paged source over `rows`, twice: with the total as an option, and with the total in its responses. */
function sourcesOf(rows, log = []) {
  const slice = (offset, limit) => (log.push(offset), rows.slice(offset, offset + limit));
  const telling = (offset, limit) => ({ items: slice(offset, limit), total: TOTAL });
  return [
    ...[S, A].flatMap((lib) => [
      [lib, lib.fromSlices({ sliceSize: 10, total: TOTAL, fetchSlice: slice })],
      [lib, lib.fromSlices({ sliceSize: 10, fetchSlice: telling })],
    ]),
    [A, A.fromPages({ pageSize: 8, total: TOTAL, fetchPage: (page) => slice(8 * page, 8) })],
    [A, A.fromPages({ pageSize: 8, fetchPage: (page) => telling(8 * page, 8) })],
  ];
}

/** Returns "right" if the result matches that over the plain rows, or "refused" if it throws for a wrong total. */
async function outcomeOf(lib, source, rows, steps) {
  const expected = await lib.pipe(rows, ...steps);
  try {
    assert.deepEqual(await lib.pipe(source, ...steps), expected);
    return "right";
  } catch (error) {
    if (error instanceof RangeError && /total was too (high|low)/.test(error.message)) return "refused";
    throw error;
  }
}

describe("a total that is too high", (test) => {
  for (const [name, stepsOf] of Object.entries({
    collect: (lib) => [lib.collect],
    last: (lib) => [lib.last],
    "takeLast(3)": (lib) => [lib.takeLast(3), lib.collect],
    "takeLast(25)": (lib) => [lib.takeLast(25), lib.collect],
    "takeLast(200)": (lib) => [lib.takeLast(200), lib.collect],
    "skip, mapPure, takeLast": (lib) => [lib.skip(48), lib.mapPure(String), lib.takeLast(3), lib.collect],
    "skipLast(0)": (lib) => [lib.skipLast(0), lib.collect],
    "a page": (lib) => [lib.skip(45), lib.take(20), lib.collect],
    stepBy: (lib) => [lib.stepBy(30), lib.collect],
    partitionPoint: (lib) => [lib.partitionPoint((row) => row < 97)],
    "sample(200)": (lib) => [lib.sample(200)],
  })) {
    test(`leaves ${name} right`, async () => {
      for (const rows of [0, 1, 2, 50, 96, 98, 99, 100].map(rowsOf))
        for (const [lib, source] of sourcesOf(rows))
          assert.equal(await outcomeOf(lib, source, rows, stepsOf(lib)), "right");
    });
  }

  for (const [name, stepsOf] of Object.entries({
    "sample(60)": (lib) => [lib.sample(60)],
    "enumerate, takeLast": (lib) => [lib.enumerate, lib.takeLast(3), lib.collect],
    "chain, takeLast": (lib) => [lib.chain([]), lib.takeLast(3), lib.collect],
    "enumerate, last": (lib) => [lib.enumerate, lib.last],
    skipLast: (lib) => [lib.skipLast(3), lib.collect],
  })) {
    test(`is an error in ${name}, unless that has read to the end without knowing it`, async () => {
      const rows = rowsOf(50);
      for (const [index, [lib, source]] of sourcesOf(rows).entries()) {
        const outcome = await outcomeOf(lib, source, rows, stepsOf(lib));
        if (index % 2 === 0) assert.equal(outcome, "refused");
      }
    });
  }

  test("is an error behind a stage that reads ahead", () =>
    assert.rejects(A.pipe(sourcesOf(rowsOf(50))[2][1], A.prefetch(2), A.last), /total was too high/));

  test("is an error from the back end where a step counts from there", async () => {
    const rows = rowsOf(50);
    const [[, source]] = sourcesOf(rows);
    for (const [expected, ...steps] of [
      ["right", S.rev],
      ["right", S.mapPure(String), S.rev, S.take(3)],
      ["right", S.take(200), S.rev],
      ["right", S.take(30), S.rev],
      ["right", S.take(60), S.rev],
      ["right", S.mapPure(String), S.take(60), S.rev],
      ["refused", S.map(String), S.take(60), S.rev],
      ["refused", S.map(String), S.chain([1]), S.take(60), S.rev],
      ["refused", S.take(60), S.enumerate, S.rev],
      ["refused", S.take(60), S.rev, S.skip(5)],
      ["refused", S.rev, S.skip(5)],
      ...[S.skip(10), S.stepBy(7), S.enumerate, S.zip(S.range(200)), S.chunks(3), S.skipLast(1)].map((step) => [
        "refused",
        step,
        S.rev,
      ]),
    ])
      assert.equal(await outcomeOf(S, source, rows, [...steps, S.collect]), expected);
    assert.throws(() => S.iter(source).nthBack(5), /total was too high/);
    assert.equal(S.rposition((row) => row === 7)(source), 7);
    assert.throws(() => S.pipe(source, S.enumerate, S.rev, S.first), /it is 100, and there are at most 90 items/);
  });

  test("costs takeLast little where it is true", async () => {
    const log = [];
    for (const [index, [lib, source]] of sourcesOf(rowsOf(TOTAL), log).entries()) {
      log.length = 0;
      await lib.pipe(source, lib.takeLast(20), lib.collect);
      // If the total came from a response, the first slice of the tail extends one item past it.
      const ofSlices = index % 2 ? [91, 80, 90] : [90, 80];
      assert.deepEqual(log, [...(index % 2 ? [0] : []), ...(index < 4 ? ofSlices : [96, 80, 88])]);
    }
  });
});

/** A user-written stage that forwards every protocol method that the sync and async entries share. */
const forwarding = (lib) => (source) => ({
  [lib === S ? Symbol.iterator : Symbol.asyncIterator]() {
    const items = lib.iter(source);
    return {
      next: () => items.next(),
      return: () => items.return(),
      [Symbol.advanceBy]: (n) => items.advanceBy(n),
      [S.SIZE_HINT]: () => items.sizeHint(),
    };
  },
});

/** Sources over 25 rows in pages of ten. The total comes from `totalAt(request)` in each response, or from `total`. */
function overPagesOfTen({ totalAt, total }, log = []) {
  const rows = rowsOf(25);
  function answer(offset, limit) {
    const batch = { items: rows.slice(offset, offset + limit), total: totalAt?.(log.length) };
    log.push({ offset, ...batch });
    return batch;
  }
  return [
    [S, S.fromSlices({ sliceSize: 10, total, fetchSlice: answer })],
    [A, A.fromSlices({ sliceSize: 10, total, fetchSlice: answer })],
    [A, A.fromPages({ pageSize: 10, total, fetchPage: (page) => answer(10 * page, 10) })],
  ];
}

const LETTERS = "abcdefghij";

describe("over 25 rows", (test) => {
  const TOTALS = {
    "every answer says 12": { totalAt: () => 12 },
    "every answer says 3": { totalAt: () => 3 },
    "the first answer says 20 and the later ones 25": { totalAt: (request) => (request === 0 ? 20 : 25) },
    "the first answer says 25 and the later ones 20": { totalAt: (request) => (request === 0 ? 25 : 20) },
    "every answer says 30": { totalAt: () => 30 },
    "every answer says 47": { totalAt: () => 47 },
    "the option says 30": { total: 30 },
    "the option says 47": { total: 47 },
  };

  /** Calls `check` with the outcome of each step over each source. */
  async function forEachOutcome(told, steps, check) {
    for (let index = 0; index < 3; index++) {
      for (const stepsOf of steps) {
        const log = [];
        const [lib, source] = overPagesOfTen(told, log)[index];
        const outcomeOver = (length) => outcomeOf(lib, source, rowsOf(length), stepsOf(lib)).catch((error) => error);
        let outcome = await outcomeOver(25);
        // If the only response is a full page that ends exactly at its total, the source cannot know that more rows
        // exist.
        const [{ offset, items, total } = {}] = log;
        if (log.length === 1 && items.length === 10 && offset + 10 === total) {
          log.length = 0;
          outcome = await outcomeOver(total);
        }
        check(outcome, `${index}: ${stepsOf}`);
      }
    }
  }

  const eachUpTo = (limit, make) =>
    rowsOf(limit).map((n) => Object.assign(make(n), { toString: () => `${make}, n = ${n}` }));

  for (const [title, told] of Object.entries(TOTALS)) {
    test(`where ${title}, reading and skipping from the front is right, also across chain`, () =>
      forEachOutcome(
        told,
        [
          (lib) => [lib.collect],
          (lib) => [lib.last],
          ...eachUpTo(37, (n) => (lib) => [lib.stepBy(n + 1), lib.collect]),
          ...eachUpTo(37, (n) => (lib) => [lib.takeLast(n), lib.collect]),
          ...eachUpTo(37, (n) => (lib) => [lib.enumerate, lib.skip(n), lib.collect]),
          ...eachUpTo(37, (n) => (lib) => [lib.chain(LETTERS), lib.nth(n)]),
          ...eachUpTo(37, (n) => (lib) => [forwarding(lib), lib.chain(LETTERS), lib.stepBy(n + 1), lib.collect]),
        ],
        (outcome, message) => assert.equal(outcome, "right", message),
      ));

    test(`where ${title}, a step that counts back gives the right items, or an error before any`, () =>
      forEachOutcome(
        told,
        [(lib) => forwarding(lib), (lib) => lib.enumerate, (lib) => lib.chain("ab")].flatMap((stageOf) => [
          (lib) => [stageOf(lib), lib.last],
          ...eachUpTo(12, (n) => (lib) => [stageOf(lib), lib.takeLast(n), lib.collect]),
          ...eachUpTo(12, (n) => (lib) => [stageOf(lib), lib.takeLast(n), lib.first]),
          ...eachUpTo(12, (n) => (lib) => [stageOf(lib), lib.skipLast(n), lib.nth(22)]),
        ]),
        (outcome, message) => assert.ok(outcome === "right" || outcome === "refused", `${message}: ${outcome}`),
      ));
  }

  test("rows and later answers outweigh a total at no further request", async () => {
    for (const title of ["every answer says 12", "the first answer says 20 and the later ones 25"]) {
      const log = [];
      assert.deepEqual(
        [await A.collect(overPagesOfTen(TOTALS[title], log)[2][1]), log.map(({ offset }) => offset)],
        [rowsOf(25), [0, 10, 20]],
      );
    }
  });

  test("a later part of a chain hears that a step counts back from its size", async () => {
    for (const [lib, source] of overPagesOfTen({ total: 30 })) {
      for (const step of [lib.takeLast(32), lib.skipLast(3)])
        await assert.rejects(
          async () => lib.pipe(lib.concat(LETTERS, source), step, lib.collect),
          /total was too high/,
        );
    }
  });

  test("count gives the total that it was told, without a request", async () => {
    const log = [];
    for (const [lib, source] of overPagesOfTen({ total: 30, totalAt: () => 30 }, log))
      assert.equal(await lib.count(source), 30);
    assert.deepEqual(log, []);
  });
});
