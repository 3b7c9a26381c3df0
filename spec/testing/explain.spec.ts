import assert from "node:assert/strict";
import * as S from "stridewise";
import * as A from "stridewise/async";
import { explain, explainAsync } from "stridewise/testing";
import { reactive } from "vue";
import { strict } from "../async/timing.js";
import { describe } from "../support/describe.js";

const same = (item) => item;
const countsOf = ({ steps }) => steps.map(({ name, pulled, skipped }) => `${name} ${pulled} ${skipped}`).join(", ");
const verdictOf = (explanation) => String(explanation).split("\n").at(-1);

function* generate(source) {
  yield* source;
}

for (const [name, run, lib] of [
  ["explain", explain, S],
  ["explainAsync", explainAsync, A],
]) {
  const { collect, count, filter, first, last, map, mapPure, nth, stepBy } = lib;

  describe(
    name,
    strict((test) => {
      test("counts the pulls and the skips of each step, and prints them", async () => {
        const explanation = await run(S.range(1000), map(same), stepBy(100), collect);
        assert.deepEqual(explanation.result, [0, 100, 200, 300, 400, 500, 600, 700, 800, 900]);
        assert.deepEqual(explanation.steps, [
          { name: "map", pulled: 1000, skipped: 0 },
          { name: "stepBy", pulled: 10, skipped: 990 },
          { name: "collect", pulled: 10, skipped: 0 },
        ]);
        assert.deepEqual(String(explanation).split("\n").slice(0, -1), [
          "step     pulled  skipped",
          "map        1000        0",
          "stepBy       10      990",
          "collect      10        0",
        ]);
      });

      test("hands a limit on, and prints how far it came", async () => {
        const requests = [];
        const fetchSlice = (offset, limit) => (requests.push([offset, limit]), [...S.range(offset, offset + limit)]);
        const table = lib.fromSlices({ sliceSize: 1000, fetchSlice });
        const page = await run(table, lib.skip(40), lib.take(20), collect);
        assert.deepEqual([requests, page.steps[0]], [[[40, 20]], { name: "skip", pulled: 20, skipped: 40 }]);
        assert.deepEqual(String(page).split("\n").slice(0, -1), [
          "step     pulled  skipped  limit",
          "skip         20       40     60",
          "take         20        0     20",
          "collect      20        0      –",
        ]);
        assert.match(String(await run(table, filter(Boolean), first)), /^filter +2 +0 +–\nfirst +1 +0 +1$/m);
      });

      test("names the place where skips turn into pulls, and what to do", async () => {
        const numbers = S.range(100);
        for (const [source, steps, expected] of [
          [numbers, [map(same), mapPure(same), nth(50)], /^Skips turned into pulls at map, .* use mapPure/],
          [numbers, [filter(Boolean), count], /at filter, where only the item tells/],
          [numbers, [lib.sorted, stepBy(10), collect], /at sorted, which holds the items/],
          [numbers, [lib.dedupBy((n) => n >> 1), count], /at dedupBy, where only the item tells/],
          [numbers, [lib.inspect(same), count], /at inspect, which must see every item/],
          [numbers, [lib.catchError(() => []), nth(5)], /at catchError, since an advance that fails does not say how/],
          [numbers, [lib.memoize, nth(5)], /at memoize, which holds the items/],
          [[[1, 2], [3]], [lib.flatten, nth(2)], /^No skip turned into pulls\.$/],
          [numbers, [map(same), lib.skip(0), lib.takeLast(2), collect], /^takeLast had to pull .* past map, /],
          ...[nth(50), last, lib.partitionPoint((item) => item < 50)].map((step) => [
            reactive([...numbers]),
            [step],
            /an array whose iterator is overridden: wrap it in fromArrayLike\.$/,
          ]),
          [S.fromArrayLike(reactive([...numbers])), [nth(50)], /^The skips reached the source\.$/],
          [["a\n", "b\n", "c\n"], [lib.splitLines(), nth(2)], /^No skip turned into pulls\.$/],
          [numbers, [lib.combinations(5), nth(1e6)], /^No skip turned into pulls\.$/],
          [numbers, [generate, nth(50)], /at generate, a generator/],
          [numbers, [map(same), nth(0)], /^No step asked its input for a skip\.$/],
          [numbers, [lib.flow(map(same), nth(50))], /to see inside a step that is made of others/],
          [numbers, [map(same), lib.partitionPoint((item) => item < 50)], /^partitionPoint had to pull/],
          [numbers, [map(same), stepBy(2), map(same), lib.skip(1), collect], /at map \(step 1\)/],
          [numbers, [lib.chunks(5), mapPure(same), nth(10)], /^The skips reached the source\.$/],
          [numbers, [lib.take(1), lib.chain(numbers), lib.skip(1), lib.skip(0), stepBy(9), collect], /^The skips/],
          [numbers, [map(same), mapPure(same), last], /^last had to pull every item, .* past map, /],
          [generate(numbers), [mapPure(same), nth(50)], /at the source, which has only next/],
          [generate(numbers), [last], /last had to pull every item, because its input has no exact size/],
          [new Set(numbers), [nth(50)], /at the source, a Set/],
          [[...numbers].values(), [nth(50)], /at the source, an iterator that hides its array/],
          [map(same)(numbers), [nth(50)], /at the source, .*map: give explain its stages as steps/],
          [[...numbers], [(items) => generate(items), nth(50)], /at anonymous, whose result cannot skip/],
          [[...numbers], [(items) => items.length], /a step with – has no meter/],
        ])
          assert.match(verdictOf(await run(source, ...steps)), expected);
      });

      test("meters a user's step if it is a generator function, or is given a pipeline", async () => {
        const items = [1, 2, 3];
        const sliced = (array) => (assert.equal(array, items), array.slice(1));
        const tail = (source) => lib.skip(1)(source);
        assert.equal(
          countsOf(await run(items, sliced, generate, mapPure(same), tail, collect)),
          "sliced undefined undefined, generate 2 0, mapPure 1 1, tail 1 1, collect 1 0",
        );
      });

      test("hands on what is no source, or is taken as an item, as it is", async () => {
        const items = [1];
        assert.equal((await run(items, S.once, first)).result, items);
        assert.equal((await run(items, S.fromArrayLike, first)).result, 1);
        assert.equal(countsOf(await run(3, S.range, count)), "range undefined undefined, count 0 3");
        assert.equal((await run(items)).result, items);
      });

      test("goes on counting while a lazy result is read, over every pass", async () => {
        const explanation = await run(S.range(10), lib.when(false, lib.sorted), stepBy(5));
        assert.equal(countsOf(explanation), "when 0 0, stepBy 0 0");
        await collect(explanation.result);
        await first(explanation.result);
        assert.equal(countsOf(explanation), "when 3 8, stepBy 3 8");
        assert.match(String(explanation), /stepBy +3 +8/);
      });

      test("keeps a source one-shot, and a plain one plain", async () => {
        for (const steps of [[], [lib.chain([])]])
          assert.deepEqual((await run(generate([1, 2]), ...steps, lib.cycle, lib.take(3), collect)).result, [1, 2, 1]);
        assert.equal((await run([generate([1, 2])], lib.flatten, lib.cycle, nth(2))).result, 1);
        assert.equal((await run([0, 1, 2], mapPure(same), lib.cycle, nth(1e15))).result, 1);
      });

      test("keeps the size of a merge, and counts a source that a stage reads twice once", async () => {
        assert.deepEqual((await run([[1], [2, 3]], lib.mergeSorted, lib.sizeHint)).result, [3, 3]);
        const items = [1, 2, 3];
        assert.equal(countsOf(await run(items, lib.zip(items), nth(2))), "zip 1 2, nth 1 2");
      });

      test("keeps a handle peekable, and counts what is taken from it", async () => {
        const handle = lib.peekable([1, 2, 7, 8]);
        const small = lib.nextUntil((item) => item > 5);
        const explanation = await run(handle, lib.byRef, small, collect);
        assert.deepEqual(
          [explanation.result, await collect(handle)],
          [
            [1, 2],
            [7, 8],
          ],
        );
        assert.equal(countsOf(explanation), "byRef 2 0, nextUntil 2 0, collect 2 0");
      });

      test("lets partitionPoint bisect, and last find the end of slices", async () => {
        let fetches = 0;
        const slices = (total) =>
          lib.fromSlices({ sliceSize: 9, total, fetchSlice: (at) => (fetches++, at < 1e7 ? [at] : []) });
        const point = await run(
          slices(1e7),
          mapPure(same),
          lib.partitionPoint((row) => row < 7654321),
        );
        assert.deepEqual([point.result, point.steps[0].pulled], [7654321, fetches]);
        assert.ok(fetches <= 24);
        assert.equal((await run(slices(), mapPure(same), last)).result, 1e7 - 1);
        assert.ok(fetches <= 24 + 50);
      });

      test("refuses a step that is no function, before it runs any", () => {
        assert.throws(
          () => run([], assert.fail, undefined),
          new RegExp(`TypeError: ${name}: steps\\[1\\] must be a function`),
        );
      });
    }),
  );
}

describe("explain, from the back", (test) => {
  test("keeps the back end, and counts its steps", () => {
    assert.equal(countsOf(explain(S.range(1e15), S.rev, S.nth(5))), "rev 1 5, nth 1 5");
    assert.match(verdictOf(explain(generate([1, 2, 3]), S.rev, S.nth(1))), /at rev, which holds the items/);
  });

  test("leaves the other items in a lent handle", () => {
    const handle = S.iter(generate([1, 2, 3, 4, 5]));
    assert.deepEqual([explain(handle, S.byRef, S.nthBack(1)).result, S.collect(handle)], [4, [1, 2, 3]]);
  });

  test("lets last read the parts of an array from the back", () => {
    const explanation = explain([[1], [2], [3]], S.flatten, S.last);
    assert.deepEqual([explanation.result, countsOf(explanation)], [3, "flatten 1 0, last 1 0"]);
  });

  test("lets cycle skip the laps of a chain", () => {
    assert.equal(explain([0, 1], S.chain([2]), S.cycle, S.nth(1e15)).result, 1);
  });

  test("ends where pipe does if a callback removes items", () => {
    for (const run of [S.pipe, (...args) => explain(...args).result]) {
      const items = [1, 2, 3, 4, 5, 6];
      assert.equal(
        run(
          items,
          S.inspect(() => items.pop()),
          S.last,
        ),
        3,
      );
    }
  });
});

describe(
  "explainAsync, with real waits",
  strict((test) => {
    test("counts an item once, however long it takes", async () => {
      async function* doubled(source) {
        for await (const item of source) yield 2 * item;
      }
      const explanation = await explainAsync(
        S.range(9),
        doubled,
        A.mapPure(async (item) => item),
        A.stepBy(4),
        A.sum,
      );
      assert.equal(explanation.result, 24);
      assert.equal(countsOf(explanation), "doubled 9 0, mapPure 3 6, stepBy 3 6, sum 3 0");
      assert.match(verdictOf(explanation), /at doubled, a generator/);
    });

    test("names a stage that reads ahead, and lets a signal abort an endless one", async () => {
      assert.match(
        verdictOf(await explainAsync(S.range(9), A.prefetch(2), A.nth(5))),
        /at prefetch, which reads ahead/,
      );
      const steps = [A.filter(() => false), A.withSignal(AbortSignal.timeout(5)), A.first];
      await assert.rejects(explainAsync(S.rangeFrom(0), ...steps), { name: "TimeoutError" });
    });

    test("says that a cursor cannot pass over a page", async () => {
      const pages = A.fromCursorPages((at = 0) => ({ items: [at], next: at + 1 }));
      assert.match(verdictOf(await explainAsync(pages, A.nth(5))), /must still fetch each page/);
    });

    test("takes steps of the main entry before the async ones", async () => {
      assert.equal(countsOf(await explainAsync(S.range(1e15), S.rev, A.nth(3))), "rev 1 3, nth 1 3");
    });

    test("rejects as pipe does, with the source closed", async () => {
      const source = generate([1, 2]);
      await assert.rejects(explainAsync(source, A.forEach(assert.fail)), assert.AssertionError);
      assert.equal(source.next().done, true);
    });
  }),
);
