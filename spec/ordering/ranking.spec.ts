import assert from "node:assert/strict";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";
import { FULL, spy, tracked } from "../support/tracked.js";
import { ENTRIES } from "./model.js";

const itself = (item) => item;
const rising = (a, b) => a - b;

function stepsOf(lib, k) {
  return ["smallest", "largest"].flatMap((name) => [
    [name, () => lib[name](k)],
    [`${name}By`, () => lib[`${name}By`](k, itself)],
    [`${name}With`, () => lib[`${name}With`](k, rising)],
  ]);
}

describe("smallest, largest and their kin", (test) => {
  test("give what a stable sort and a slice do, also when a comparator waits now and then", async () => {
    for (let seed = 0; seed < 100; seed++) {
      const random = dice(seed);
      const rows = random.some(60, () => random.below(8)).map((score, id) => ({ id, score }));
      const k = random.below(rows.length + 2);
      const compare = (a, b) => a.score - b.score;
      const waiting = (a, b) => (random.below(3) ? compare(a, b) : Promise.resolve(compare(a, b)));
      for (const [name, sign] of [
        ["smallestWith", 1],
        ["largestWith", -1],
      ]) {
        const expected = rows.toSorted((a, b) => sign * compare(a, b)).slice(0, k);
        assert.deepEqual(sync[name](k, compare)(rows), expected, `seed ${seed}`);
        assert.deepEqual(await async[name](k, waiting)(rows), expected, `seed ${seed}`);
      }
    }
  });

  test("make one comparison for an item that loses, and O(log k) for one that wins", async () => {
    for (const lib of ENTRIES) {
      const [losing, winning] = [spy(rising), spy(rising)];
      await lib.smallestWith(16, losing)(sync.range(2000));
      await lib.largestWith(16, winning)(sync.range(2000));
      assert.ok(losing.calls.length < 2000 + 16 * 10, `${losing.calls.length} comparisons`);
      assert.ok(winning.calls.length < 2000 * 7, `${winning.calls.length} comparisons`);
    }
  });

  test("read nothing for a count of zero, and refuse an endless source for any other", async () => {
    for (const lib of ENTRIES) {
      for (const [k, size] of [
        [0, Infinity],
        [1, Infinity],
        [Infinity, 2 ** 32],
      ]) {
        for (const [name, make] of stepsOf(lib, k)) {
          const source = tracked(size, FULL, { failAt: 0 });
          if (k === 0) assert.deepEqual(await make()(source), []);
          else await assert.rejects(async () => make()(source), new RegExp(`^RangeError: ${name}: source is`));
          assert.equal(source.counts.closed, 1);
        }
      }
    }
  });

  test("show where the count belongs when a callback stands there", () => {
    for (const [name, make] of ENTRIES.flatMap((lib) => stepsOf(lib, itself))) {
      const spelling = name.endsWith("With") ? "With\\(k, compare" : "By\\(k, key";
      assert.throws(make, new RegExp(`^TypeError: ${name}: k .*; write ${name.slice(0, 5)}\\w+${spelling}`));
    }
  });

  test("refuse a bad count at once", () => {
    for (const k of [-1, 1.5, NaN, "3", undefined]) {
      for (const [name, make] of ENTRIES.flatMap((lib) => stepsOf(lib, k)))
        assert.throws(make, {
          name: typeof k === "number" ? "RangeError" : "TypeError",
          message: new RegExp(`^${name}: k`),
        });
    }
  });
});

describe("foldBy", (test) => {
  test("starts each key of each run afresh", async () => {
    for (const lib of ENTRIES) {
      const step = lib.foldBy(
        itself,
        () => [],
        (list, item) => (list.push(item), list),
      );
      const expected = [
        [NaN, [NaN, NaN]],
        [0, [0]],
      ];
      for (const _ of [1, 2]) assert.deepEqual([...(await step([NaN, 0, NaN]))], expected);
    }
  });

  test("keeps an accumulator that is undefined", async () => {
    for (const lib of ENTRIES) {
      const init = spy(() => 0);
      assert.deepEqual(
        await lib.foldBy(itself, init, () => undefined)("aab"),
        new Map([
          ["a", undefined],
          ["b", undefined],
        ]),
      );
      assert.equal(init.calls.length, 2);
    }
  });

  test("shows how to write a starting value, and refuses an endless source", async () => {
    for (const lib of ENTRIES) {
      assert.throws(
        () => lib.foldBy(itself, 0, itself),
        /^TypeError: foldBy: init must be a function, got 0; .*\(\) => 0/,
      );
      await assert.rejects(async () => lib.foldBy(itself, itself, itself)(sync.repeat(1)), /foldBy: source is endless/);
    }
  });
});
