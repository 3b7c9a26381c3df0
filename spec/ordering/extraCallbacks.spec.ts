import assert from "node:assert/strict";
import { evaluate, rewrite } from "../plugin/rewriting.js";
import { describe } from "../support/describe.js";
import { ENTRIES } from "./model.js";

const itself = (item) => item;
const ORDERS = ["min", "max", "minMax", "isSorted", "sorted", "mergeSorted"];
const RANKINGS = ["smallest", "largest"];
const [KEYS, COMPARATORS] = ["(x) => [a(x), b(x)]", "(x, y) => a(x, y) || b(x, y)"];

/** Each operation, its full argument list, and the end of its error message when an extra function is passed. */
const CALLS = [
  ...ORDERS.flatMap((name) => [
    [name, [[]], `${name}By or ${name}With`],
    [`${name}By`, [itself], KEYS],
    [`${name}With`, [itself], COMPARATORS],
  ]),
  ...RANKINGS.flatMap((name) => [
    [name, [1], `${name}By or ${name}With`],
    [`${name}By`, [1, itself], KEYS],
    [`${name}With`, [1, itself], COMPARATORS],
  ]),
  ...["groupBy", "countBy", "keyBy", "uniqueBy", "dedupBy", "chunkBy"].map((name) => [
    name,
    [itself],
    "(x) => JSON.stringify([a(x), b(x)])",
  ]),
  ...["sumBy", "meanBy"].map((name) => [name, [itself], "one function that gives the number"]),
  ...["sum", "mean", "unique", "dedup"].map((name) => [name, [[]], `${name}By`]),
  ...["cmp", "lt", "le", "gt", "ge"].map((name) => [name, [[]], "cmpWith"]),
  ...["eq", "ne"].map((name) => [name, [[]], "eqWith"]),
  ["cmpWith", [[], itself], COMPARATORS],
  ["count", [[]], "filter(predicate), count"],
  ["first", [[]], "find"],
  ["last", [[]], "filter(predicate), last"],
];

const isRefusal = (name, ending) => (error) =>
  String(error).startsWith(`TypeError: ${name}: a further argument must be left out, got `) &&
  error.message.endsWith(ending);

describe("a callback too many", (test) => {
  test("is a TypeError that says what to write", () => {
    for (const lib of ENTRIES)
      for (const [name, args, ending] of CALLS)
        for (const more of [[itself], [undefined, itself]])
          assert.throws(() => lib[name](...args, ...more), isRefusal(name, ending), name);
  });

  test("is not confused with the index and the array that an array's map passes", async () => {
    for (const lib of ENTRIES) {
      for (const [name, args] of CALLS)
        assert.equal(typeof (await lib[name](...args, 0, [itself])), typeof (await lib[name](...args)), name);
      const [byLength] = [(word) => word.length].map(lib.sortedBy);
      assert.deepEqual(await lib.collect(byLength(["ab", "c"])), ["c", "ab"]);
      assert.deepEqual(await Promise.all([[2, 1], [3]].map(lib.min)), [1, 3]);
    }
  });

  test("is the same TypeError after the plugin", () => {
    for (const [name, call, ending] of [
      ["sortedBy", "pipe([1], sortedBy(Number, String), collect)", KEYS],
      ["sortedBy", "pipe([1], when(true, sortedBy(Number, String)), collect)", KEYS],
      ["minBy", "pipe([1], minBy(Number, String))", KEYS],
      ["smallestBy", "smallestBy(1, Number, String)([1])", KEYS],
      ["min", "min([1], Number)", "minBy or minWith"],
      ["sorted", "collect(sorted([1], Number))", "sortedBy or sortedWith"],
    ]) {
      const { code } = rewrite(`import { collect, pipe, when, ${name} } from "stridewise"; export default ${call};`);
      assert.throws(() => evaluate(code), isRefusal(name, ending), call);
    }
  });
});
