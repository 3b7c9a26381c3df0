import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import * as asyncLib from "stridewise/async";
import { describe } from "../support/describe.js";
import { ARRAY, casesOf, enrolled, stepOf, toolkit } from "./harness.js";

const operations = enrolled("stage", "consumer").filter((entry) => !entry.use);
const isSource = (name) => enrolled("source").some((entry) => entry.name === name);
const refusal = (name, pattern) => ({ name: "TypeError", message: new RegExp(`^${name}: .*${pattern}`) });
const firstCase = (entry) => stepOf(entry, 0, toolkit(ARRAY));

/** Yields the table's argument lists, each with one argument that satisfies `matches` replaced. */
function* spoiled(matches, replacement) {
  for (const entry of enrolled("source", "stage", "consumer").filter(({ args, use }) => args && !use)) {
    for (const index of casesOf(entry)) {
      const args = entry.args(toolkit(ARRAY))[index];
      for (const position of args.keys()) {
        if (matches(args[position])) yield [entry.name, args.with(position, replacement)];
      }
    }
  }
}

describe("every operation", (test) => {
  test("refuses a source that is not iterable, by its own name", () => {
    for (const entry of operations) {
      for (const source of [null, 5, {}])
        assert.throws(() => firstCase(entry)(source), refusal(entry.name, "iterable"));
    }
  });

  test("points an async iterable to the async entry", () => {
    for (const entry of operations) {
      assert.throws(() => firstCase(entry)((async function* () {})()), refusal(entry.name, "stridewise/async"));
    }
  });

  test("without parameters shows its spelling when it is called", () => {
    for (const { name } of operations.filter((entry) => !entry.args && !entry.opensAtOnce)) {
      assert.throws(() => stridewise[name](), refusal(name, `write ${name}, not ${name}\\(\\)`));
    }
  });

  test("refuses a callback that is no function when it is made", () => {
    for (const [name, args] of spoiled((argument) => typeof argument === "function", 7)) {
      assert.throws(() => stridewise[name](...args), refusal(name, "must be a function, got 7"));
    }
  });

  test("shows its spelling when it gets the source in place of a callback", () => {
    for (const [name, args] of spoiled((argument) => typeof argument === "function", [1, 2])) {
      const ending = isSource(name) ? "got \\[object Array\\]$" : `write pipe\\(source, ${name}\\(`;
      assert.throws(() => stridewise[name](...args), refusal(name, ending));
    }
  });

  test("that is a source does not pose as a step when its count is no number", () => {
    const calls = [
      () => stridewise.repeatN(3, "5"),
      () => stridewise.linspace(0, 1, "5"),
      () => stridewise.fromIndex("5", String),
      () => asyncLib.fromIndex("5", String),
      () => asyncLib.fromPages({ pageSize: "5", fetchPage: Array }),
      () => asyncLib.fromPages({ pageSize: 5, total: "5", fetchPage: Array }),
    ];
    for (const call of calls) assert.throws(call, { name: "TypeError", message: /must be a number, got "5"$/ });
  });

  test("that takes a callback in other libraries names the one that does here", () => {
    const instead = {
      sorted: "sortedBy",
      min: "minBy",
      max: "maxBy",
      unique: "uniqueBy",
      dedup: "dedupBy",
      count: "filter",
      sum: "sumBy",
      mean: "meanBy",
    };
    for (const lib of [stridewise, asyncLib]) {
      for (const [name, other] of Object.entries(instead)) {
        assert.throws(() => lib[name](Math.abs), refusal(name, `for a callback, use ${other}`));
      }
    }
  });

  test("takes a function that is iterable as a source", async () => {
    async function* items() {
      yield* "ab";
    }
    assert.equal(stridewise.count(Object.assign(() => {}, { [Symbol.iterator]: () => ["a"].values() })), 1);
    assert.equal(await asyncLib.count(Object.assign(() => {}, { [Symbol.asyncIterator]: items })), 2);
  });
});

describe("an operation of the main entry that searches, cuts or recovers", (test) => {
  test("refuses an async callback", () => {
    for (const name of ["partitionPoint", "takeWhileInclusive", "splitBetween", "catchError"])
      assert.throws(() => stridewise[name](async () => true), refusal(name, "must be synchronous.*stridewise/async"));
  });
});
