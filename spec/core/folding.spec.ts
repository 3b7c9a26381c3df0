import assert from "node:assert/strict";
import { filter, flatMap, fold, forEach, map, pipe, range, rangeFrom, reduce, sum, zip } from "stridewise";
import { describe } from "../support/describe.js";
import { tracked } from "../support/tracked.js";

const SOURCES = {
  "an array": () => [1, 2, 3, 4],
  "a foreign source": () => tracked([1, 2, 3, 4]),
  "a zip of two": () => pipe([1, 2, 3], zip(range(9))),
  "a zip of two arrays, the first longer": () => pipe([1, 2, 3, 4], zip([5, 6, 7])),
  "a zip of two arrays, the second longer": () => pipe([1, 2, 3], zip([5, 6, 7, 8])),
  "a zip of three arrays": () => pipe([1, 2, 3], zip([4, 5, 6], [7, 8, 9])),
  "a zip of three": () => pipe([1, 2, 3], zip("ab", range(9))),
  "a flatMap": () =>
    pipe(
      [[1, 2], range(3, 5), []],
      flatMap((part) => part),
    ),
};

describe("a consumer that folds in one loop", (test) => {
  for (const [title, source] of Object.entries(SOURCES)) {
    test(`runs the callbacks as for…of does, over ${title}`, () => {
      const log = [];
      const logged = (name, f) => (item) => (log.push(`${name} ${item}`), f(item));
      const [keep, tag] = [
        filter(logged("filter", (item) => !String(item).includes("2"))),
        map(logged("map", (item) => `<${item}>`)),
      ];
      const visit = logged("visit", String);
      for (const stages of [[], [keep], [tag], [keep, tag], [tag, keep], [keep, keep, tag, tag]]) {
        for (const item of pipe(source(), ...stages)) visit(item);
        const expected = log.splice(0);
        for (const consume of [
          forEach(visit),
          fold(0, (_, item) => visit(item)),
          reduce((_, item) => visit(item), 0),
        ]) {
          pipe(source(), ...stages, consume);
          assert.deepEqual(log.splice(0), expected);
        }
      }
    });
  }

  test("reads an array live, also as a part", () => {
    for (const wrap of [
      (items) => items,
      (items) =>
        pipe(
          [items],
          flatMap((part) => part),
        ),
    ]) {
      const items = [1];
      assert.equal(
        pipe(
          wrap(items),
          map((item) => (item < 4 && items.push(item + 1), item)),
          sum,
        ),
        10,
      );
    }
  });

  test("reads both arrays of a zip live", () => {
    const [left, right] = [[1], [10]];
    const grow = ([a, b]) => (a < 3 && left.push(a + 1) && right.push(b + 10), a + b);
    assert.equal(pipe(left, zip(right), map(grow), sum), 66);
  });

  test("closes the part and then the source of a flatMap on an error, and the longer side of a zip", () => {
    const [outer, inner, longer] = [tracked(2), tracked(2), tracked(9)];
    assert.throws(() =>
      pipe(
        outer,
        flatMap(() => inner),
        forEach(assert.fail),
      ),
    );
    pipe([1], zip(longer), forEach(String));
    assert.deepEqual(
      [outer, inner, longer].map((source) => source.counts.closed),
      [1, 1, 1],
    );
  });

  test("sum refuses an endless source behind a map, but cannot know one behind a filter", () => {
    assert.throws(() => pipe(rangeFrom(0), map(Number), sum), /^RangeError: sum: source is endless/);
    assert.throws(
      () =>
        pipe(
          rangeFrom(0),
          filter(() => assert.fail("reached")),
          sum,
        ),
      /reached/,
    );
  });
});
