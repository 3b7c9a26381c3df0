import assert from "node:assert/strict";
import * as S from "stridewise";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";

const { collect, first, iter, map, pipe, range, rev, take } = S;

/** Each stage, with its last item over `range(1e12)`. */
const STAGES = {
  chunks: [S.chunks(3), [1e12 - 1]],
  chunksExact: [S.chunksExact(3), [1e12 - 4, 1e12 - 3, 1e12 - 2]],
  windows: [S.windows(3), [1e12 - 3, 1e12 - 2, 1e12 - 1]],
  pairwise: [S.pairwise, [1e12 - 2, 1e12 - 1]],
  zipLongest: [S.zipLongest("ab"), [1e12 - 1, undefined]],
  intersperse: [S.intersperse("-"), 1e12 - 1],
  skipLast: [S.skipLast(2), 1e12 - 3],
  takeLast: [S.takeLast(1e11), 1e12 - 1],
};

/** Wraps a stage so that it yields the same items, but has no back end. */
const forwardOnly = (stage) =>
  function* (source) {
    yield* stage(source);
  };

/** Pipelines that combine a stage with a callback that must see every item. */
const WATCHED = [
  (stage, f) => [map(f), stage],
  (stage, f) => [map(f), stage, take(2)],
  (stage, f) => [stage, map(f)],
  (stage, f) => [stage, S.filter(f)],
  (stage, f) => [stage, S.enumerate, S.stepBy(2), S.inspect(f)],
  (stage, f) => [stage, S.flatMap((item) => [f(item)])],
  (stage, f) => [stage, S.zip(pipe(range(9), map(f)))],
  (stage, f) => [stage, S.chain(pipe(range(3), map(f)))],
  (stage, f) => [(source) => S.concat([0], stage(source)), map(f)],
  (stage, f) => [stage, iter, map(f)],
  (stage, f) => [stage, S.peekable, map(f)],
  (stage, f) => [stage, rev, map(f)],
  (stage, f) => [stage, rev, S.enumerate, map(f)],
  (stage, f) => [stage, rev, S.zip(pipe(range(9), map(f)))],
  (stage, f) => [stage, S.sortedBy(String), map(f)],
];

const FROM_THE_BACK = [
  (items) => pipe(items, rev, collect),
  (items) => S.rfind(() => true)(items),
  (items) => iter(items).nextBack(),
  (items) => {
    const handle = S.peekable(items);
    return [handle.next(), handle.nextBack()];
  },
];

for (const [name, [stage, lastItem]] of Object.entries(STAGES)) {
  describe(`the back end of ${name}`, (test) => {
    test("produces only the items that it delivers", () => {
      const source = tracked(1e12, FULL);
      assert.deepEqual(pipe(source, stage, rev, first), lastItem);
      assert.ok(source.counts.produced <= [lastItem].flat().length && !source.isOpen());
    });

    test("leaves callbacks in the order that they have without it", () => {
      for (const [around, read] of S.cartesianProduct(WATCHED, FROM_THE_BACK)) {
        const [actual, expected] = [stage, forwardOnly(stage)].map((form) => {
          const f = spy((item) => [f.calls.length, item]);
          return [read(pipe(range(7), ...around(form, f))), f.calls];
        });
        assert.deepEqual(actual, expected, `${around} with ${read}`);
      }
    });

    test("serves beside such a callback where the items are too many to buffer", () => {
      assert.deepEqual(
        pipe(
          range(1e12),
          stage,
          map((item) => [item]),
          rev,
          first,
        ),
        [lastItem],
      );
    });
  });
}

describe("the back ends of stages that regroup", (test) => {
  test("meet the front in any order of steps", () => {
    for (const [[stage], length] of S.cartesianProduct(Object.values(STAGES), range(7))) {
      const expected = collect(stage(range(length)));
      for (let ends = 0; ends < 64; ends++) {
        const [handle, model] = [iter(stage(range(length))), iter(expected)];
        for (let step = 0; step <= expected.length; step++) {
          const method = (ends >> (step % 6)) & 1 ? "nextBack" : "next";
          assert.deepEqual([handle[method](), handle.sizeHint()], [model[method](), model.sizeHint()]);
        }
      }
    }
  });

  test("count separators past 2^53 as no exact size", () => {
    const items = pipe(range(2 ** 53 - 1), S.intersperse("-"));
    assert.deepEqual(pipe(items, rev, take(3), collect), [2 ** 53 - 2, "-", 2 ** 53 - 3]);
    assert.deepEqual(pipe(items, take(3), rev, collect), [1, "-", 0]);
  });

  test("do not read from the back an iterator that zipLongest gets twice", () => {
    const handle = iter([1, 2, 3]);
    assert.deepEqual(pipe(handle, S.zipLongest(handle), rev, collect), [
      [3, undefined],
      [1, 2],
    ]);
  });
});
