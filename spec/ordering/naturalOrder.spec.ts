import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import * as sync from "stridewise";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";
import { tracked } from "../support/tracked.js";
import { anyRows, anyShape, compareModel, ENTRIES, ids, inOrder, keyOf } from "./model.js";

const { collect, descending, max, maxBy, min, minMax, sorted, sortedBy, sortedWith } = sync;
const itself = (item) => item;
const sort = (items) => collect(sorted(items));
const refusal = (message) => ({ name: "TypeError", message });

describe("natural order", (test) => {
  test("compares arrays part by part, a prefix first", () => {
    assert.equal(JSON.stringify(sort([[1, 100], [1, 9], [1], [], [0, 5]])), "[[],[0,5],[1],[1,9],[1,100]]");
    assert.deepEqual(sort([Uint8Array.of(10), Uint8Array.of(9)]), [Uint8Array.of(9), Uint8Array.of(10)]);
    assert.equal(max(runInNewContext("[[9], [10]]"))[0], 10);
  });

  test("puts null before every value, and what has no place after", () => {
    assert.deepEqual(sort(["c", null, "b", undefined, null, "a"]), [null, null, "a", "b", "c", undefined]);
    assert.deepEqual(sort([NaN, -Infinity, null]), [null, -Infinity, NaN]);
    assert.equal(maxBy(itself)([-3, null, -1]), -1);
    assert.deepEqual(minMax([NaN, -3, null, -1]), [null, -1]);
  });

  test("converts an object as < does", () => {
    class Version extends Array {
      valueOf() {
        return this.length;
      }
    }
    const pairs = [
      [{ valueOf: () => 9 }, { valueOf: () => 10 }],
      [{ toString: () => "10" }, { toString: () => "9" }],
      [{ [Symbol.toPrimitive]: (hint) => (hint === "number" ? 9 : "z") }, 10n],
      [new URL("https://a.test"), new URL("https://b.test")],
      [Version.of(9), Version.of(1, 1)],
      [new Date(9), 10],
      [Object("a"), "b"],
      [false, true],
      [2 ** 53, 2n ** 53n + 1n],
      ["9", 10],
    ];
    for (const [low, high] of pairs) {
      assert.deepEqual([sort([high, low]), min([high, low]), max([low, high])], [[low, high], low, high]);
    }
  });

  test("refuses what < would tie with everything", () => {
    const values = [{}, Object.create(null), runInNewContext("({})"), new Map(), new (class {})(), Symbol(), itself];
    for (const value of values) {
      for (const items of [
        [value, value],
        [null, value],
        [value, undefined],
        [
          [1, value],
          [1, 2],
        ],
      ]) {
        assert.throws(() => sort(items), refusal(/^sorted: what is compared must be a number, .*; \w+/));
      }
    }
    assert.throws(() => sort([{}, {}]), /write sortedBy\(\(item\) => item.name\)/);
    assert.throws(() => maxBy(() => Promise.resolve(1))([1, 2]), /stridewise\/async/);
  });

  test("refuses a pair that has no order", () => {
    assert.throws(() => max(["n/a", 3]), refusal(/^max: cannot compare "n\/a" with 3; convert one/));
    assert.throws(() => min([[1, "a"], 2]), refusal(/^min: cannot compare \[1, "a"\] with 2; make every key an array/));
  });

  test("names the operation that met a plain object, which closes its source", async () => {
    for (const lib of ENTRIES) {
      const steps = {};
      for (const name of ["min", "max", "minMax", "isSorted", "sorted"]) {
        steps[name] = lib[name];
        steps[`${name}By`] = lib[`${name}By`](itself);
      }
      for (const name of ["smallest", "largest"]) {
        steps[name] = lib[name](2);
        steps[`${name}By`] = lib[`${name}By`](2, itself);
      }
      for (const name of ["cmp", "lt", "le", "gt", "ge"]) steps[name] = lib[name]([1]);
      steps.mergeSorted = (source) => lib.mergeSorted([source, [1]]);
      steps.mergeSortedBy = (source) => lib.mergeSortedBy(itself)([source, [1]]);
      steps.merger = (source) => lib.merger([source, [1]]);
      steps.joinSorted = lib.joinSorted([1], itself, itself);
      for (const [name, step] of Object.entries(steps)) {
        const source = tracked([{}, {}, {}]);
        await assert.rejects(async () => lib.collect(await step(source)), refusal(new RegExp(`^${name}: what is`)));
        assert.ok(!source.isOpen(), name);
      }
    }
  });

  test("is the model's in every operation that uses it", async () => {
    for (let seed = 0; seed < 150; seed++) {
      const random = dice(seed);
      const rows = anyRows(random, anyShape(random), 12);
      const [rising, falling] = [inOrder(rows), inOrder(rows, -1)];
      const halves = [inOrder(rows.slice(0, 4)), inOrder(rows.slice(4))];
      const keysOf = (some) => some.map(keyOf);
      const [keys, halfKeys] = [keysOf(rows), halves.map(keysOf)];
      const isSorted = rows.every((row, index) => row === rising[index]);
      const order = Math.sign(compareModel(...halves.map((half) => half.map((row) => row.model)))) + 0;
      const k = random.below(rows.length + 2);
      for (const lib of ENTRIES) {
        const same = async (actual, expected) => assert.deepEqual(await actual, expected, `seed ${seed}`);
        await same(ids(await lib.collect(lib.sortedBy(keyOf)(rows))), ids(rising));
        await same(ids(await lib.collect(lib.sortedBy((row) => lib.descending(row.key))(rows))), ids(falling));
        await same(ids(await lib.collect(lib.mergeSortedBy(keyOf)(halves))), ids(rising));
        await same(ids(await lib.smallestBy(k, keyOf)(rows)), ids(rising).slice(0, k));
        await same(ids(await lib.largestBy(k, keyOf)(rows)), ids(falling).slice(0, k));
        await same(lib.minBy(keyOf)(rows), rising[0]);
        await same(lib.maxBy(keyOf)(rows), falling[0]);
        await same(lib.minMaxBy(keyOf)(rows), rising[0] && [rising[0], falling[0]]);
        await same(lib.isSortedBy(keyOf)(rows), isSorted);
        await same(lib.isSorted(keysOf(rising)), true);
        await same(lib.cmp(halfKeys[1])(halfKeys[0]), order);
        for (const merged of [lib.sorted(keys), lib.mergeSorted(halfKeys), lib.merger(halfKeys)])
          await same((await lib.collect(merged)).map(nameIn(keys)), keysOf(rising).map(nameIn(keys)));
        await same((await lib.smallest(k)(keys)).map(nameIn(keys)), keysOf(rising).slice(0, k).map(nameIn(keys)));
        await same((await lib.largest(k)(keys)).map(nameIn(keys)), keysOf(falling).slice(0, k).map(nameIn(keys)));
        await same(
          (await lib.minMax(keys))?.map(nameIn(keys)),
          rising[0] && keysOf([rising[0], falling[0]]).map(nameIn(keys)),
        );
      }
    }
  });
});

/** Identifies a key by its index, because `deepEqual` treats two invalid Dates as different. */
const nameIn = (keys) => (key) => keys.findIndex((other) => Object.is(key, other));

describe("descending", (test) => {
  test("reverses a key, but leaves last what has no place", () => {
    assert.deepEqual(collect(sortedBy(descending)([NaN, 1, null, undefined, 2])), [2, 1, null, NaN, undefined]);
    assert.deepEqual(collect(sortedBy((x) => descending(descending(x)))([NaN, 2, null, 1])), [null, 1, 2, NaN]);
  });

  test("is known by its registered mark, as another copy of the library makes it", () => {
    const foreign = (value) => ({ [Symbol.for("stridewise.descending")]: true, value });
    assert.deepEqual(collect(sortedBy((x) => (x % 2 ? foreign(x) : descending(x)))([1, 2, 3])), [3, 2, 1]);
  });

  test("is no comparator, and takes no callback", () => {
    assert.throws(() => collect(sortedWith(descending)([1, 2])), refusal(/^descending: .*sortedBy\(descending\)/));
    assert.throws(() => descending(1, undefined), TypeError);
    assert.throws(() => descending(itself), refusal(/write \(item\) => descending\(/));
  });

  test("cannot be compared with a bare key", () => {
    for (const bare of [1, null, undefined, [1]]) {
      for (const items of [
        [descending(2), bare],
        [bare, descending(2)],
        [
          [0, bare],
          [0, descending(2)],
        ],
      ])
        assert.throws(() => sort(items), refusal(/^sorted: cannot compare .*descending\(2\).*; wrap/));
    }
  });
});

describe("a key or a comparator of the main entry", (test) => {
  const uses = (f) => [
    ...["min", "max", "minMax", "isSorted", "sorted", "mergeSorted"].flatMap((name) => [
      [`${name}By`, f],
      [`${name}With`, f],
    ]),
    ...["smallestBy", "smallestWith", "largestBy", "largestWith"].map((name) => [name, 1, f]),
    ...["sumBy", "meanBy", "keyBy"].map((name) => [name, f]),
    ["isPartitioned", f],
    ["cmpWith", [], f],
    ["eqWith", [], f],
    ["foldBy", f, itself, itself],
    ["joinSorted", [], f, itself],
    ["joinSorted", [], itself, f],
  ];

  test("may not be async", () => {
    for (const [name, ...args] of uses(async () => 0))
      assert.throws(
        () => sync[name](...args),
        refusal(new RegExp(`^${name}: \\w+ must be synchronous.*stridewise/async`)),
      );
  });

  test("that is a property's name is shown as an arrow function", () => {
    for (const [name, ...args] of uses("name").filter(([name]) => /By$|^join/.test(name)))
      assert.throws(() => sync[name](...args), refusal(/\(item\) => item\.name/));
  });

  test("is pointed to the operation that takes it", () => {
    for (const lib of ENTRIES) {
      for (const name of ["minMax", "isSorted", "mergeSorted"])
        assert.throws(() => lib[name](itself), refusal(new RegExp(`use ${name}By or ${name}With`)));
      for (const name of ["smallest", "largest"])
        assert.throws(() => lib[name](3, itself), refusal(new RegExp(`use ${name}By or ${name}With`)));
    }
  });
});
