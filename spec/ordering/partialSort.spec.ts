import assert from "node:assert/strict";
import { collated, iter, LIMIT_HINT, NEXT_BACK, sortedBy } from "stridewise";
import { fails } from "../support/bothEntries.js";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";
import { spy } from "../support/tracked.js";
import { ENTRIES } from "./model.js";

const LENGTH = 3000;
const random = dice(1);
const rows = Array.from({ length: LENGTH }, (_, id) => ({ id, name: `n${random.below(1000)}` }));
const byCodeUnit = (a, b) => (a > b) - (a < b);
const inOrder = rows.toSorted((a, b) => byCodeUnit(a.name, b.name));

/** A key whose comparisons can be counted. */
function countingKey() {
  const collator = { calls: 0, compare: (a, b) => (collator.calls++, byCodeUnit(a, b)) };
  return { collator, key: spy((row) => collated(row.name, collator)) };
}

/** Replaces each row in a result with its key. */
function keysOf(result, collator) {
  if (Array.isArray(result)) return result.map((row) => keysOf(row, collator));
  return typeof result === "number" ? result : collated(result.name, collator);
}

describe("a sort of which a part is wanted", (test) => {
  test("puts only that part in order, and still computes each key once", async () => {
    for (const lib of ENTRIES) {
      const page = (from) => lib.flow(lib.skip(from), lib.take(20), lib.collect);
      const reads = [
        [lib.first, inOrder[0]],
        [lib.nth(1500), inOrder[1500]],
        [lib.last, inOrder.at(-1)],
        [lib.count, LENGTH],
        ...[0, 1500, 2990, 9000].map((from) => [page(from), inOrder.slice(from, from + 20)]),
      ];
      for (const [read, expected] of reads) {
        for (const isKeyed of [true, false]) {
          const { collator, key } = countingKey();
          const sort = isKeyed ? lib.sortedBy(key) : lib.flow(lib.map(key), lib.sorted);
          const actual = await read(sort(rows));
          assert.deepEqual(actual, isKeyed ? expected : keysOf(expected, collator));
          assert.deepEqual(key.calls, rows);
          // A full sort would take over ten comparisons for each row.
          assert.ok(collator.calls < 4 * LENGTH, `${collator.calls} comparisons`);
        }
      }
    }
  });

  test("gives the whole stable sort to a reader that goes further than it said", async () => {
    for (const [index, lib] of ENTRIES.entries()) {
      const key = spy((row) => row.name);
      const iterator = lib.sortedBy(key)(rows)[[Symbol.iterator, Symbol.asyncIterator][index]]();
      iterator[LIMIT_HINT](45);
      await iterator[Symbol.advanceBy](40);
      assert.deepEqual(await lib.collect(iterator), inOrder.slice(40));
      assert.equal(key.calls.length, LENGTH);
    }
  });

  test("gives it to a reader that turns to the back", () => {
    const iterator = sortedBy((row) => row.name)(rows)[Symbol.iterator]();
    iterator[LIMIT_HINT](1);
    assert.deepEqual([iterator.next().value, iterator[NEXT_BACK]().value], [inOrder[0], inOrder.at(-1)]);
    assert.deepEqual([...iter(iterator)], inOrder.slice(1, -1));
  });

  test("still refuses what has no order", async () => {
    const keys = [...rows.map((row) => [row.id, 0]), [LENGTH - 1, "n/a"]];
    for (const lib of ENTRIES)
      for (const read of [lib.first, lib.count])
        await fails(() => read(lib.sorted(keys)), /^TypeError: sorted: cannot/);
  });
});
