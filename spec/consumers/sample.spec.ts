import assert from "node:assert/strict";
import { ENTRIES, fails } from "../support/bothEntries.js";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";
import * as S from "stridewise";
import { readLines } from "stridewise/files";
import { assertClosed, fileWith, withWrapped } from "../files/support.js";
import { dice } from "../support/dice.js";

function seeded(seed) {
  const { below } = dice(seed);
  return () => below(2 ** 32) / 2 ** 32;
}

/** Checks that all `cells` keys are equally likely, with Pearson's chi-squared test at five standard deviations. */
function assertUniform(keys, cells) {
  const counts = S.pipe(
    keys,
    S.countBy((key) => key),
  );
  const expected = keys.length / cells;
  const statistic = [...counts.values()].reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
  assert.equal(counts.size, cells);
  assert.ok(statistic < cells - 1 + 5 * Math.sqrt(2 * (cells - 1)), `chi-squared is ${statistic}`);
}

const times = (length, make) => Array.from({ length }, make);

/** A paged source, whose size is known only after its first fetch. */
const learnsSize = (length) =>
  S.fromSlices({
    sliceSize: 1,
    fetchSlice: (offset) => ({ items: [offset], total: length }),
  });

describe("sample is uniform", (test) => {
  const sources = {
    "an exact size": (length) => S.range(length),
    "no size": (length) => tracked(length, { advance: true }),
    "a size that comes late": learnsSize,
  };
  for (const [title, make] of Object.entries(sources)) {
    test(`over all subsets, with ${title}`, () => {
      const step = S.sample(3, seeded(1));
      assertUniform(
        times(3500, () => String(step(make(7)))),
        35,
      );
    });

    test(`over the high and the low digits of 3e15 indices, with ${title}`, () => {
      const step = S.sample(4, seeded(2));
      const items = times(500, () => step(make(3e15))).flat();
      assertUniform(
        items.map((item) => Math.floor(item / 1e14)),
        30,
      );
      assertUniform(
        items.map((item) => item % 30),
        30,
      );
    });
  }

  test("by a test that a skewed generator fails", () => {
    const random = seeded(1);
    const step = S.sample(3, () => random() ** 1.3);
    assert.throws(
      () =>
        assertUniform(
          times(3500, () => String(step(S.range(7)))),
          35,
        ),
      /chi-squared/,
    );
  });
});

for (const [entry, lib] of ENTRIES) {
  const { combinations, inspect, mapPure, permutations, pipe, range, rangeFrom, sample } = lib;

  describe(`sample of ${entry}`, (test) => {
    test("produces k items where the size is exact", async () => {
      const source = tracked(1e15, FULL);
      const items = await pipe(source, sample(100));
      assert.deepEqual(
        items,
        [...new Set(items)].sort((a, b) => a - b),
      );
      assert.deepEqual([items.length, source.counts.produced, source.isOpen()], [100, 100, false]);
    });

    test("produces about k (1 + ln(n / k)) where it is not", async () => {
      const source = tracked(1e12, { advance: true });
      const items = await pipe(source, sample(100, seeded(3)));
      assert.deepEqual(
        items,
        [...new Set(items)].sort((a, b) => a - b),
      );
      assert.equal(items.length, 100);
      assert.ok(Math.abs(source.counts.produced - 2403) < 250, `it produced ${source.counts.produced}`);
      assert.deepEqual(source.misuses, []);
    });

    test("makes three hands of 2,598,960", async () => {
      const made = spy();
      const hands = await pipe(range(52), combinations(5), mapPure(made), sample(3));
      assert.deepEqual(made.calls, hands);
      assert.deepEqual(
        hands.map((hand) => new Set(hand).size),
        [5, 5, 5],
      );
    });

    test("makes the choice that the seed decides, in either entry", async () => {
      for (const source of [range(1e6), tracked(1e6, { advance: true })])
        assert.deepEqual(await pipe(source, sample(5, seeded(4))), S.sample(5, seeded(4))(source));
    });

    test("shows every item to a callback before it", async () => {
      const seen = spy();
      assert.deepEqual(
        await pipe(
          range(5),
          inspect(seen),
          sample(1, () => 0),
        ),
        [0],
      );
      assert.deepEqual(seen.calls, [0, 1, 2, 3, 4]);
    });

    test("gives k different items at either limit of random", async () => {
      for (const value of [0, 1 - 2 ** -53]) {
        for (const source of [range(9), range(2 ** 53 - 1), tracked(9), tracked(9, { advance: true })])
          assert.equal(
            new Set(
              await pipe(
                source,
                sample(3, () => value),
              ),
            ).size,
            3,
          );
      }
    });

    test("refuses a source that has no uniform sample, or too many items to count", async () => {
      await fails(() => pipe(rangeFrom(0), sample(1)), /^RangeError: sample: source is endless/);
      await fails(() => pipe(range(52), permutations(), sample(1)), /^RangeError: sample: source is too long/);
      await fails(
        () => pipe(tracked(Infinity, { advance: true }), sample(1)),
        /^RangeError: sample: source is too long/,
      );
      await fails(() => pipe(range(1e15), sample(Infinity)), /^RangeError: sample: source is too long/);
    });

    test("refuses a bad k, and a random that is unlike Math.random", async () => {
      assert.throws(() => sample(0.1), /^RangeError: sample: k must be an integer/);
      assert.throws(() => sample(1, 42), /^TypeError: sample: random must be a function, got 42/);
      const source = tracked(9, FULL);
      await fails(
        () =>
          pipe(
            source,
            sample(1, () => 1),
          ),
        /^RangeError: sample: random's result must be .*, got 1$/,
      );
      await fails(
        () =>
          pipe(
            source,
            sample(1, async () => 0),
          ),
        /^TypeError: sample: random's result/,
      );
      assert.equal(source.counts.closed, 2);
    });

    test("decodes about a thousand lines of two million", async () => {
      const path = fileWith(Buffer.alloc(2e6 * 8, "a line.\n"));
      let decoded = 0;
      const counting = (decode) =>
        function (...args) {
          const text = decode.apply(this, args);
          decoded += text.split("line").length - 1;
          return text;
        };
      const read = async () => assert.equal((await pipe(readLines(path), sample(100, seeded(5)))).length, 100);
      await withWrapped(TextDecoder.prototype, ["decode"], counting, read);
      assert.ok(decoded > 900 && decoded < 1500, `it decoded ${decoded} lines`);
      assertClosed(path);
    });
  });
}
