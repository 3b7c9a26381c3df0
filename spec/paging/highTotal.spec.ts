import assert from "node:assert/strict";
import * as S from "stridewise";
import * as A from "stridewise/async";
import { describe } from "../support/describe.js";

const TOTAL = 100;
const rowsOf = (length) => [...S.range(length)];

/** Each paged source over `rows`, with the total in its options and in its answers. */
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

/** "right" if the steps give what they give over the rows themselves, and "refused" for the error. */
async function outcomeOf(lib, source, rows, steps) {
  const expected = await lib.pipe(rows, ...steps);
  try {
    assert.deepEqual(await lib.pipe(source, ...steps), expected);
    return "right";
  } catch (error) {
    if (error instanceof RangeError && error.message.includes("total was too high")) return "refused";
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

  test("costs takeLast nothing where it is true", async () => {
    const log = [];
    for (const [index, [lib, source]] of sourcesOf(rowsOf(TOTAL), log).entries()) {
      log.length = 0;
      await lib.pipe(source, lib.takeLast(20), lib.collect);
      assert.deepEqual(log, [...(index % 2 ? [0] : []), ...(index < 4 ? [90, 80] : [96, 80, 88])]);
    }
  });
});
