import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import {
  ADVANCE_BACK_BY,
  fromSlices,
  fromState,
  LIMIT_HINT,
  map,
  NEXT_BACK,
  onClose,
  pipe,
  rangeFrom,
  REUSABLE,
  SIZE_HINT,
} from "stridewise";
import { OWN } from "../../lib/plugin/generating/shapes.js";
import { generateLoop } from "../../lib/plugin/generating/site.js";
import { fusedNames, kindOf } from "../../lib/plugin/generating/records.js";
import * as runtime from "../../lib/plugin/runtime/index.js";
import { ARRAY, casesOf, enrolled, toolkit } from "../laws/harness.js";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";
import { build, unbuilt } from "./built.js";

function outcome(run, values) {
  try {
    return { result: run(values) };
  } catch (error) {
    return { error: `${error.name}: ${error.message}` };
  }
}

/**
 * Checks that a pipeline is fully fused and behaves as it does without the plugin. Returns the outcome.
 *
 * @param make Returns fresh `values`. The counts of any `tracked` sources among them must match too.
 */
function sameAsPipe(expression, make = () => []) {
  const { run, outcomes } = build(expression);
  assert.deepEqual(outcomes, ["fused"], expression);
  const [actual, expected] = [run, unbuilt(expression)].map((run) => {
    const values = make();
    return { ...outcome(run, values), counts: values.map((value) => value?.counts) };
  });
  assert.deepEqual(actual, expected, expression);
  return actual;
}

const transfer = ({ buffer }) => void structuredClone(buffer, { transfer: [buffer] });
const iterableOf = (iterator) => ({ [Symbol.iterator]: () => iterator });

const entries = enrolled("stage", "consumer").filter(({ name, use }) => kindOf(name) && !use);
const argumentsOf = (entry) => entry.args?.(toolkit(ARRAY))[casesOf(entry).at(-1)];

/** The code of a pipeline whose first step is `entry`. The source is `values[0]`, and the arguments follow. */
function startingWith(entry) {
  const call = argumentsOf(entry)?.map((_, at) => `values[${at + 1}]`);
  return `pipe(values[0], ${entry.name}${call ? `(${call})` : ""}${entry.kind === "stage" ? ", collect" : ""})`;
}

describe("a loop of the build plugin", (test) => {
  test("checks each argument as its operation does", () => {
    const awkward = [undefined, null, "key", -1, -0.5, 0, 1.5, NaN, 2 ** 53, Infinity, 1n, [1], () => 1, async () => 1];
    for (const entry of entries) {
      const args = argumentsOf(entry) ?? [];
      for (const at of args.keys()) {
        for (const value of awkward) sameAsPipe(startingWith(entry), () => [[], ...args.with(at, value)]);
      }
    }
    assert.match(sameAsPipe("pipe([], when(() => 1, take(1)), sum)").error, /^TypeError: when: condition/);
  });

  test("refuses a source by the name of its first step", () => {
    for (const source of [undefined, 5, {}, () => 1, (async function* () {})()]) {
      for (const entry of entries) {
        const { error } = sameAsPipe(startingWith(entry), () => [source, ...(argumentsOf(entry) ?? [])]);
        assert.match(error, new RegExp(`^TypeError: ${entry.name}: source`));
      }
      for (const on of [true, false]) sameAsPipe("pipe(values[0], when(values[1], sorted), sum)", () => [source, on]);
    }
  });

  test("checks a step where its call stood, and the source after all", () => {
    const late = () => assert.fail("evaluated");
    assert.match(sameAsPipe("pipe([], take(-1), map(values[0]()), sum)", () => [late]).error, /take: n/);
    assert.match(sameAsPipe("pipe(5, take(1), map(values[0]()), sum)", () => [late]).error, /evaluated/);
    assert.match(sameAsPipe("pipe([], largestBy(-1, values[0]()))", () => [late]).error, /evaluated/);
  });

  test("counts and refuses as the ranges do", () => {
    const bounds = [undefined, 0, 3, -3, 0.25, 2 ** 60, Infinity, NaN, 3n, 2n ** 70n, "3"];
    for (const name of ["range", "rangeFrom", "rangeInclusive"]) {
      const source = `${name}(values[0], values[1]${name === "rangeFrom" ? "" : ", values[2]"})`;
      for (const start of bounds) {
        for (const end of bounds) {
          for (const step of [undefined, -1, 2n]) {
            sameAsPipe(`pipe(${source}, stepBy(2 ** 52), take(5), collect)`, () => [start, end, step]);
            sameAsPipe(`pipe(${source}, skip(1), take(3), collect)`, () => [start, end, step]);
          }
        }
      }
    }
    for (const rest of ["sum", "count", "sorted, first", "smallest(1)", "skip(Infinity), first", "join()"])
      assert.match(sameAsPipe(`pipe(rangeFrom(0), ${rest})`).error, /^RangeError: \w+: source is endless/);
    assert.match(sameAsPipe("pipe(range(2n ** 60n), count)").error, /too long/);
    assert.equal(sameAsPipe("pipe(range(2 ** 53 - 1), count)").result, 2 ** 53 - 1);
  });

  test("knows the size of a string, a Set and a Map, so that a zip with one skips", () => {
    const sources = ["a😀cdefgh", new Set("abcdefgh"), new Map([..."abcdefgh"].entries())];
    for (const source of sources) {
      for (const steps of ["skip(5), collect", "stepBy(3), collect", "count"]) {
        const { counts } = sameAsPipe(`pipe(values[0], zip(values[1]), ${steps})`, () => [source, tracked(20, FULL)]);
        assert.ok(counts[1].passed > counts[1].advances);
      }
    }
  });

  test("skips through typed arrays and arrays of another realm, also as parts", () => {
    const huge = runInNewContext("Object.assign(Array(2 ** 32 - 1), { 4e9: 'found' })");
    assert.equal(sameAsPipe("pipe(values[0], nth(4e9))", () => [huge]).result, "found");
    assert.equal(sameAsPipe("pipe([values[0]], flatten, nth(4e9))", () => [huge]).result, "found");
    const parts = () => [[Uint8Array.of(1, 2), [3], new Set([4]), { next: () => ({ done: true }) }]];
    assert.equal(sameAsPipe("pipe(values[0], flatten, skip(1), sum)", parts).result, 9);
    assert.match(sameAsPipe('pipe(["text"], flatten, collect)').error, /flatten: part/);
  });

  test("reads an array live, and honours an overridden iterator", () => {
    const growing = "pipe(values[0], inspect((x) => x < 3 && values[0].push(x + 1)), collect)";
    assert.deepEqual(sameAsPipe(growing, () => [[1]]).result, [1, 2, 3]);
    const overridden = () => [Object.assign([1], iterableOf("ab"[Symbol.iterator]()))];
    assert.deepEqual(sameAsPipe("pipe(values[0], collect)", overridden).result, ["a", "b"]);
  });

  test("throws for a transferred buffer exactly where pipe does", () => {
    const make = () => [Uint8Array.of(1, 2, 3), transfer];
    const go = "values[1](values[0])";
    for (const steps of [`forEach(() => ${go})`, `inspect(() => ${go}), stepBy(2), count`])
      assert.match(sameAsPipe(`pipe(values[0], ${steps})`, make).error, /^TypeError.*detached/);
    assert.match(sameAsPipe(`pipe([values[0]], flatten, forEach(() => ${go}))`, make).error, /^TypeError.*detached/);
    const harmless = [
      `find(() => !${go})`,
      `chunks(2), forEach((chunk) => chunk.length < 2 && ${go})`,
      `sortedBy(() => ${go}), count`,
    ];
    for (const steps of harmless) assert.equal(sameAsPipe(`pipe(values[0], ${steps})`, make).error, undefined);
  });

  test("refuses an iterator's wrong answers, and closes it where pipe does", () => {
    const next = () => ({ done: false, value: 1 });
    const wrong = [
      { next: 5 },
      { next: () => 5 },
      { next, [Symbol.advanceBy]: () => 99 },
      { next, [SIZE_HINT]: () => [3, 2] },
      { next, [SIZE_HINT]: () => assert.fail("size") },
      { next, [LIMIT_HINT]: () => assert.fail("limit") },
    ];
    for (const methods of wrong) {
      function make() {
        const counts = { closed: 0 };
        return [{ counts, ...iterableOf({ ...methods, return: () => counts.closed++ }) }];
      }
      assert.ok(sameAsPipe("pipe(values[0], skip(2), take(2), collect)", make).error);
    }
  });

  test("starts at the end of a string, a typed array, a Set and a range", () => {
    const sources = [
      '"a😀b\\ud83d😀"',
      "Uint8Array.of(1, 2, 3)",
      "new Set([1, 2, 3])",
      "range(1e15)",
      "range(2n ** 70n)",
    ];
    const ends = [
      "rev, take(3), collect",
      "rev, nth(2)",
      "last",
      "takeLast(2), rev, collect",
      "skipLast(1), take(2), collect",
    ];
    for (const source of sources) {
      for (const steps of ends) assert.equal(sameAsPipe(`pipe(${source}, ${steps})`).error, undefined);
    }
    assert.equal(sameAsPipe("pipe(range(2n ** 70n), map(String), last)").result, String(2n ** 70n - 1n));
    for (const steps of ["rev, first", "last", "takeLast(1), first", "rposition(Boolean)"])
      assert.match(sameAsPipe(`pipe(values[0], ${steps})`, () => [rangeFrom(0)]).error, /source is endless/);
  });

  test("follows an array that changes while it is read from the back", () => {
    for (const change of ["length = 1", "push(9)"]) {
      for (const steps of ["collect", "stepBy(2), collect"])
        sameAsPipe(`pipe(values[0], rev, inspect(() => values[0].${change}), ${steps})`, () => [[1, 2, 3, 4]]);
    }
  });

  test("lets a source of the library's find its last items, with no more work", () => {
    function paged(total) {
      const counts = { requests: 0, closed: 0 };
      function fetchSlice(offset, limit) {
        counts.requests++;
        return {
          items: Array.from({ length: Math.max(0, Math.min(limit, 1e4 - offset)) }, (_, at) => offset + at),
          total,
        };
      }
      return [
        Object.assign(
          pipe(
            fromSlices({ sliceSize: 10, fetchSlice }),
            onClose(() => counts.closed++),
          ),
          { counts },
        ),
      ];
    }
    for (const total of [undefined, 1e4]) {
      assert.deepEqual(sameAsPipe("pipe(values[0], takeLast(2), collect)", () => paged(total)).result, [9998, 9999]);
      assert.ok(sameAsPipe("last(values[0])", () => paged(total)).counts[0].requests < 60);
    }
    for (const steps of ["last", "takeLast(2), collect", "skipLast(1), count", "enumerate, rev, first"])
      sameAsPipe(`pipe(values[0], ${steps})`, () =>
        [paged(2e4)[0]].map((source) => Object.assign(source, { counts: undefined })),
      );

    function counted() {
      const counts = { snapshots: 0 };
      const machine = {
        start: () => ({ n: 0 }),
        hasNext: ({ n }) => n < 50,
        step: (state) => state.n++,
        snapshot: ({ n }) => (counts.snapshots++, n),
      };
      return [Object.assign(fromState(machine), { counts })];
    }
    assert.deepEqual(sameAsPipe("last(values[0])", counted).counts, [{ snapshots: 1 }]);
  });

  test("refuses a wrong answer from the back, and closes its source", () => {
    function make() {
      const counts = { closed: 0 };
      const next = () => ({ done: false, value: 1 });
      return [
        {
          counts,
          ...iterableOf({ next, [NEXT_BACK]: next, [ADVANCE_BACK_BY]: () => 99, return: () => counts.closed++ }),
        },
      ];
    }
    assert.match(sameAsPipe("pipe(values[0], rev, nth(2))", make).error, /advanceBackBy: result/);
  });

  test("takes a method that is undefined for none, also from the back", () => {
    function make() {
      const items = [1, 2, 3];
      const next = () => ({ done: items.length === 0, value: items.pop() });
      return [iterableOf({ next, [NEXT_BACK]: next, [ADVANCE_BACK_BY]: undefined, [SIZE_HINT]: undefined })];
    }
    assert.deepEqual(sameAsPipe("pipe(values[0], rev, skip(1), takeWhile(Boolean), collect)", make).result, [2, 1]);
    assert.equal(sameAsPipe("pipe(values[0], rev, skip(1), count)", make).result, 2);
  });

  test("knows the size of the later parts of a chain, and opens only those that nobody sees", () => {
    const endless = { [REUSABLE]: true, [Symbol.iterator]: () => rangeFrom(0)[Symbol.iterator]() };
    for (const part of [pipe(rangeFrom(0), map(String)), endless])
      assert.match(sameAsPipe("pipe([1], chain(values[0]), collect)", () => [part]).error, /source is endless/);
    const { counts } = sameAsPipe("pipe([1], chain(values[0]), take(1), collect)", () => [tracked(3, FULL)]);
    assert.equal(counts[0].opened, 0);
    assert.deepEqual(sameAsPipe('pipe([, 1], chain([[2], , 3], "é😀"), collect)').result.length, 7);
  });

  test("copies a span without its holes, and as a plain array", () => {
    class List extends Array {}
    for (const steps of [
      "collect",
      "skip(1), take(2), collect",
      "rev, collect",
      "takeLast(3), collect",
      "chain(values[0]), collect",
    ]) {
      for (const source of [[1, , 3, 4], List.of(1, 2, 3), Uint8Array.of(1, 2, 3)])
        assert.notEqual(sameAsPipe(`pipe(values[0], ${steps})`, () => [source]).result, source);
    }
  });

  test("sorts with the limit of the steps after it", () => {
    const steps = [{ name: "sorted" }, { name: "skip", arity: 1 }, { name: "take", arity: 1 }, { name: "collect" }];
    const { text, helpers } = generateLoop({ source: OWN, steps }, "");
    const limits = [];
    const sortByKeys = (...args) => (limits.push(args[3]), runtime.sortByKeys(...args));
    const site = new Function(`{ ${[...helpers]} }`, `return function ${text}`)({ ...runtime, sortByKeys });
    assert.deepEqual([site([5, 4, 3, 2, 1], 0, 1, 2), limits], [[2, 3], [3]]);
  });

  test("imports no code for skips, sizes or limits that its steps cannot reach", () => {
    function usedBy(...names) {
      const steps = [...names.map((name) => ({ name, arity: 1 })), { name: "collect" }];
      return [...generateLoop({ source: OWN, steps }, "$").helpers].filter((helper) =>
        ["advanceReader", "hintedBound", "hintReader", "knownBound"].includes(helper),
      );
    }
    assert.deepEqual(usedBy("map", "filter", "skip", "take"), []);
    assert.deepEqual(usedBy("map", "skip").toSorted(), ["hintedBound"]);
    assert.deepEqual(usedBy("skip", "take").toSorted(), ["advanceReader", "hintReader", "hintedBound"]);
  });

  test("has no checker with the name of a helper", () => {
    assert.deepEqual(
      fusedNames().filter((name) => name in runtime),
      [],
    );
  });
});
