import assert from "node:assert/strict";
import { collated, collect, descending, nth, sorted, sortedBy } from "stridewise";
import { sortByKeys } from "../../lib/ordering/sortByKeys.js";
import { select } from "../../lib/ordering/selection.js";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";
import { anyShape, ids, inOrder, keyOf, rowsOf } from "./model.js";

const FIRST_SEED = Number(process.env.SEED ?? 0);
const RUNS = Number(process.env.RUNS ?? 150);

const EDGES = [-Infinity, -Number.MAX_VALUE, -1, -5e-324, -0, 0, 5e-324, 1, 1 + 2 ** -52, 2 ** 53, Infinity];
const UNITS = ["\0", "1", "9", "a", "b", "é", "\ud83d", "\uffff"];

/** Returns a function that makes keys of one shape and type. The sorter splits only such keys into columns. */
function anyColumn(random, depth = 2) {
  const { below, pick } = random;
  const spread = pick([2, 12, 300, 1e9]);
  const prefix = "x".repeat(pick([0, 0, 3, 70]));
  const make = pick([
    () => below(spread) - below(spread),
    () => (below(spread) - spread / 2) * 2 ** (below(80) - 40),
    () => 1 + below(spread) * 2 ** -52,
    () => pick(EDGES),
    () => below(2) === 0,
    () => BigInt(below(spread)) + 2n ** 64n,
    () => (below(9) ? new Date(below(spread)) : pick([below(spread), new Date(NaN)])),
    () => prefix + random.some(4, () => pick(UNITS)).join(""),
    () => prefix + below(spread),
    () => "a".repeat(below(99)),
    () => (prefix + below(spread)).slice(0, below(30) ? undefined : below(70)),
  ]);
  const rarity = pick([2, 20, Infinity]);
  const orMissing = () => (below(1000) < 1000 / rarity ? pick([null, undefined, NaN]) : make());
  const shape = depth > 0 ? below(4) : 0;
  if (shape < 2) return orMissing;
  const parts = Array.from({ length: 1 + below(3) }, () => anyColumn(random, depth - 1));
  return shape === 2 ? () => ({ down: parts[0]() }) : () => parts.map((part) => part());
}

function anyTable(random) {
  const makeKey = random.below(5) ? anyColumn(random) : anyShape(random);
  const rows = rowsOf(Array.from({ length: random.pick([2, 20, 60, 400, 900]) + random.below(9) }, makeKey));
  const cut = random.below(rows.length);
  const arranged = random.pick([
    ...[rows, rows, rows, rows, inOrder(rows), inOrder(rows).reverse(), [...inOrder(rows), rows[0]]],
    [...inOrder(rows.slice(0, cut)), ...rows.slice(cut)],
    [...inOrder(rows.slice(0, cut)).reverse(), ...inOrder(rows.slice(cut))],
  ]);
  return rowsOf(arranged.map((row) => row.model));
}

describe("sorting by keys", (test) => {
  test("gives the plain stable sort, whichever part is read first", () => {
    for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
      const random = dice(seed);
      const rows = anyTable(random);
      const expected = ids(inOrder(rows));
      for (const from of [0, random.below(rows.length), rows.length - 1]) {
        const at = sortByKeys("sortedBy", rows, rows.map(keyOf), from + random.pick([0, 1, 20, Infinity]));
        const step = random.pick([1, rows.length - 1]);
        const actual = [];
        for (let count = 0; count < rows.length; count++) {
          const index = (from + count * step) % rows.length;
          actual[index] = at(index).id;
        }
        assert.deepEqual(actual, expected, `SEED=${seed}`);
      }
    }
  });

  test("refuses what has no order before any item is asked for, wherever it stands", () => {
    const many = (make) => Array.from({ length: 300 }, (_, index) => make(index));
    const cases = [
      [...many(Number), {}],
      [...many(Number), "n/a"],
      [...many(Number), [1]],
      [...many(String), collated("a", new Intl.Collator())],
      [...many((index) => [index, 0]), [299, "n/a"]],
      many(() => Symbol.iterator),
    ];
    for (const keys of cases) assert.throws(() => sortByKeys("sorted", keys, keys, 1), /^TypeError: sorted: /);
  });

  test("does not refuse a part that no tie makes it compare", () => {
    const keys = [2, 1].map((first) => [first, {}]);
    assert.equal(sortByKeys("sorted", keys, keys)(0), keys[1]);
  });
});

describe("sorting strings with long prefixes", (test) => {
  const random = dice(1);
  const many = (make, length = 5000) => Array.from({ length }, (_, index) => make(index));
  const folder = (depth) => many((level) => `/folder${level}`, depth).join("");
  const file = (index) => `${folder(40)}/${String(index).padStart(5, "0")}`;
  const parents = many((index) => folder(40 - index), 40);
  const anyFile = () => file(random.below(5000));
  const inputs = {
    "files in order, and then their parents": [...many(file), ...parents],
    "files in any order, and then their parents": [...many(anyFile), ...parents],
    "files near their places": many((index) => file(index + random.below(8))),
    "files in three runs": many((index) => file((index * 3) % 5000)),
    "files in any order": many(anyFile),
    "two files": many(() => file(random.below(2))),
    "one file but for the last": [...many(() => file(1)), file(0)],
    "files in two folders": many(() => `/${random.below(2)}${anyFile().slice(0, random.below(99) ? undefined : 99)}`),
    "one letter, repeated": many(() => "a".repeat(random.below(300))),
  };

  /** Counts the code units that `run` reads with `charCodeAt`. Comparing whole strings is many times faster. */
  function unitsRead(run) {
    const { charCodeAt } = String.prototype;
    let count = 0;
    String.prototype.charCodeAt = function (index) {
      count++;
      return charCodeAt.call(this, index);
    };
    try {
      run();
    } finally {
      String.prototype.charCodeAt = charCodeAt;
    }
    return count;
  }

  for (const [title, paths] of Object.entries(inputs)) {
    test(`reads few code units of each: ${title}`, () => {
      const [given, expected] = [[...paths], paths.toSorted()];
      const units = unitsRead(() => {
        assert.deepEqual(collect(sorted(given)), expected);
        assert.deepEqual(collect(sortedBy(descending)(given)), expected.toReversed());
        assert.equal(nth(2500)(sorted(given)), expected[2500]);
      });
      assert.ok(units < 100 * paths.length, `${units} code units`);
      assert.deepEqual(given, paths);
    });
  }
});

describe("selecting a part", (test) => {
  const LENGTH = 4000;
  const rows = Array.from({ length: LENGTH }, (_, row) => row);

  test("makes a few comparisons a row, also against a comparator that makes up the worst answers", () => {
    for (const from of [0, LENGTH / 2, LENGTH - 20]) {
      for (const direction of [1, -1]) {
        // When two rows without a value are compared, the first gets the lowest unused value. So any sample that
        // `select` takes consists of the least rows.
        const values = new Map();
        const valueOf = (row) => values.get(row) ?? LENGTH;
        let calls = 0;
        const [kept, offset] = select(rows, from, from + 20, (a, b) => {
          calls++;
          if (!values.has(a) && !values.has(b)) values.set(a, values.size);
          return direction * (valueOf(a) - valueOf(b));
        });
        assert.ok(calls < 8 * LENGTH, `${calls} calls`);
        const all = rows.toSorted((a, b) => direction * (valueOf(a) - valueOf(b)) || a - b);
        assert.ok(offset <= from && offset + kept.length >= from + 20);
        assert.deepEqual(new Set(kept), new Set(all.slice(offset, offset + kept.length)));
      }
    }
  });
});
