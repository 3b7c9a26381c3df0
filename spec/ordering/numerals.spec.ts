import assert from "node:assert/strict";
import * as sync from "stridewise";
import { compile } from "stridewise/compile";
import { evaluate, rewrite } from "../plugin/rewriting.js";
import { fails } from "../support/bothEntries.js";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";
import { ENTRIES } from "./model.js";

const itself = (item) => item;
const inArray = (item) => ["same", item];
const decimal = (text) => ({ valueOf: () => text });

/** Each ordering operation, with a function from the sorted items to its expected result. The items have no ties. */
function usesOf(lib, key) {
  const lists = (items) => items.map((item) => [item]);
  return [
    [lib.minBy(key), (rising) => rising[0]],
    [lib.maxBy(key), (rising) => rising.at(-1)],
    [lib.minMaxBy(key), (rising) => [rising[0], rising.at(-1)]],
    [lib.smallestBy(2, key), (rising) => rising.slice(0, 2)],
    [lib.largestBy(2, key), (rising) => rising.toReversed().slice(0, 2)],
    [(items) => lib.collect(lib.sortedBy(key)(items)), itself],
    [(items) => lib.collect(lib.mergeSortedBy(key)(lists(items))), itself],
    [(items) => lib.collect(lib.merger(lists(items))), itself],
  ];
}

function shuffled(random, items) {
  const left = [...items];
  return items.map(() => left.splice(random.below(left.length), 1)[0]);
}

/** Asserts that each ordering operation throws for `odd` among `numbers`, in every permutation. */
async function assertRefused(odd, numbers) {
  const orders = [...sync.permutations(3)([odd, ...numbers])];
  const [other] = numbers;
  const uses = ENTRIES.flatMap((lib) => [
    ...[itself, inArray, lib.descending].flatMap((key) => usesOf(lib, key).map(([use]) => use)),
    ...[lib.min, lib.max, lib.minMax, lib.smallest(1), lib.largest(1), lib.flow(lib.sorted, lib.first)],
  ]);
  for (const use of [...uses, ...LOOPS]) for (const items of orders) await fails(() => use(items), CANNOT_COMPARE);
  for (const lib of ENTRIES) {
    for (const [a, b] of sync.permutations(2)([odd, other])) {
      await fails(() => lib.isSorted([a, b]), CANNOT_COMPARE);
      await fails(() => lib.cmp([a])([b]), CANNOT_COMPARE);
      await fails(() => lib.collect(lib.joinSorted([a], itself, itself)([b])), CANNOT_COMPARE);
    }
  }
}

const CANNOT_COMPARE = /^TypeError: \w+: cannot compare /;

/** The loops that `compile` and the plugin generate. */
const LOOPS = [
  ...[sync.min, sync.max, sync.minMax].map((step) => compile(sync.map(itself), step)),
  ...["min", "max", "minMax", "smallest(1)", "sorted, collect"].map((steps) => {
    const names = "pipe, collect, min, max, minMax, smallest, sorted";
    return evaluate(rewrite(`import { ${names} } from "stridewise"; export default (xs) => pipe(xs, ${steps});`).code)
      .default;
  }),
];

describe("a blank string", (test) => {
  test("is refused among numbers of any type, and is not taken for 0", async () => {
    for (const numbers of [[5, 3], [5n, -3n], [new Date(5), new Date(3)], ["5", "3"].map(decimal)])
      for (const blank of ["", " ", "\r\n", "\u00a0", Object("")]) await assertRefused(blank, numbers);
  });

  test("is text among strings and ids", async () => {
    for (const lib of ENTRIES) {
      assert.deepEqual(await lib.minMax(["-5", "", "3"]), ["", "3"]);
      assert.equal(await lib.min([decimal("650000000000000000000001"), "", decimal("65000000000000000000000a")]), "");
    }
  });
});

describe("numerals among numbers", (test) => {
  test("are in order by value, or a TypeError, in whatever order they come", async () => {
    const outcomes = new Set();
    for (const lib of ENTRIES) {
      for (const [use, expected] of [itself, inArray].flatMap((key) => usesOf(lib, key))) {
        for (let seed = 0; seed < 20; seed++) {
          const rising = seed % 2 ? ["9", 9.5, "10"] : ["-2", "-1", 0n, "9", "10", 11, "100"];
          try {
            assert.deepEqual(await use(shuffled(dice(seed), rising)), expected(rising));
            outcomes.add("by value");
          } catch (error) {
            assert.match(String(error), /^TypeError: \w+: cannot compare .* by value, since .*; convert every key/);
            outcomes.add("refused");
          }
        }
      }
      assert.equal(await lib.isSorted([9.5, "10", "9"]), false);
      await fails(() => lib.isSorted(["10", "9", 9.5]), /^TypeError: isSorted: .* or use isSortedWith$/);
    }
    assert.equal(outcomes.size, 2);
  });

  test("are not refused where text and value agree, or a number came first", async () => {
    for (const lib of ENTRIES) {
      assert.equal(await lib.max([1, "2"]), "2");
      assert.equal(await lib.max(["2", "3", 1]), "3");
      assert.equal(await lib.max([1, "10", "9"]), "10");
      assert.equal(await lib.max([0n, "9007199254740992", "9007199254740993"]), "9007199254740993");
    }
  });

  test("in one pass, part or position have no effect on another", async () => {
    for (const lib of ENTRIES) {
      for (const [use, expected] of usesOf(lib, itself)) {
        for (const rising of [
          [1, "2"],
          ["10", "9"],
          [1, "2"],
        ])
          assert.deepEqual(await use(rising.toReversed()), expected(rising));
      }
      assert.deepEqual(
        await lib.max([
          ["a", 1],
          ["b", 1],
          ["b", "2"],
        ]),
        ["b", "2"],
      );
      assert.equal(await lib.cmp(["1", "9"])([1, "10"]), -1);
    }
  });
});

describe("objects whose valueOf() gives a numeral", (test) => {
  test("are in order by value, to the last digit", async () => {
    const rising = ["-Infinity", "-100", "-9.00000000000000000001", "-9", "1e-7", "0.5", "9.99999999999999999999", "10"]
      .concat("100", "1e+25", "1.00000000000000000001e+25", "Infinity")
      .map(decimal);
    for (const lib of ENTRIES) {
      for (const [use, expected] of usesOf(lib, itself))
        for (let seed = 0; seed < 5; seed++)
          assert.deepEqual(await use(shuffled(dice(seed), rising)), expected(rising));
      assert.equal(await lib.lt([decimal("100")])([decimal("9")]), true);
      assert.equal(await lib.cmp([decimal("1.50")])([decimal("1.5")]), 0);
      assert.equal(await lib.max([{ [Symbol.toPrimitive]: () => "9" }, "100"]), "100");
      const ids = ["9", "10"].map(decimal);
      assert.deepEqual(await lib.collect(lib.joinSorted([ids[1]], itself, itself)(ids)), [[ids[1], ids[1]]]);
    }
  });

  test("are refused where they have no order by value, with the form that takes a comparator", async () => {
    for (const lib of ENTRIES) {
      await fails(() => lib.max(["1", "NaN"].map(decimal)), /^TypeError: max: .* or use maxWith$/);
      await fails(() => lib.minBy(decimal)(["5x", "9", "100"].reverse()), /^TypeError: minBy: .* or use minWith$/);
    }
  });

  test("keep their order as text where they are ids of one width, or String objects", async () => {
    const ids = ["000000000000000000000009", "00000000000000000000000a", "000000000000000000000010"]
      .concat("000000000000000000001e10", "650000000000000000000001", "650000000000000000000002")
      .map(decimal);
    for (const lib of ENTRIES) {
      for (let seed = 0; seed < 10; seed++)
        assert.deepEqual(await lib.collect(lib.sorted(shuffled(dice(seed), ids))), ids);
      assert.equal(String(await lib.max([Object("9"), Object("10")])), "9");
    }
  });
});
