import assert from "node:assert/strict";
import { collect, iter, map, mergeSorted, mergeSortedBy, mergeSortedWith } from "stridewise";
import { nth, pipe, range, rangeFrom, sizeHint, take } from "stridewise";
import { describe } from "../../support/describe.js";
import { dice } from "../../support/dice.js";
import { FULL, spy, tracked } from "../../support/tracked.js";

/** 1,024 sources of 8 items each, whose values interleave. */
const woven = () => Array.from({ length: 1024 }, (_, start) => tracked(collect(range(start, 8192, 1024))));

describe("the sorted merges", (test) => {
  test("agree with a stable sort, and call the key at most once an item", () => {
    for (let seed = 0; seed < 200; seed++) {
      const roll = dice(seed);
      const byRank = (a, b) => a.rank - b.rank;
      let id = 0;
      const parts = roll.some(20, () => roll.some(6, () => ({ rank: roll.below(9), id: id++ })).sort(byRank));
      const key = spy((item) => item.rank);
      for (const stage of [mergeSortedBy(key), mergeSortedWith(byRank)]) {
        assert.deepEqual(pipe(parts, stage, collect), parts.flat().sort(byRank));
      }
      assert.equal(new Set(key.calls).size, key.calls.length);
    }
  });

  test("order strings, bigints and dates, with NaN last", () => {
    const merged = (...parts) => pipe(parts, mergeSorted, collect);
    assert.deepEqual(merged("ad", ["b", "c"]), ["a", "b", "c", "d"]);
    assert.deepEqual(merged([10n], [9n]), [9n, 10n]);
    assert.deepEqual(merged([new Date(2)], [new Date(1)]).map(Number), [1, 2]);
    assert.deepEqual(merged([1, NaN], [NaN], [2, Infinity]), [1, 2, Infinity, NaN, NaN]);
  });

  test("make about log k comparisons an item for 1,024 sources", () => {
    const compare = spy((a, b) => a - b);
    assert.deepEqual(pipe(woven(), mergeSortedWith(compare), collect), collect(range(8192)));
    assert.ok(compare.calls.length <= 8192 * 12, `${compare.calls.length / 8192} comparisons an item`);
  });

  test("hold one item a source, and close them all on an early exit", () => {
    const sources = woven();
    assert.deepEqual(pipe(sources, mergeSorted, take(3), collect), [0, 1, 2]);
    assert.ok(sources.every(({ counts }, index) => counts.produced === (index < 2 ? 2 : 1) && counts.closed === 1));
  });

  test("close every source when the comparator throws, while starting or later", () => {
    for (const failAt of [0, 500, 1023, 1030, 5000]) {
      const sources = woven();
      let calls = 0;
      const stage = mergeSortedWith((a, b) => (calls++ === failAt ? assert.fail("compare") : a - b));
      assert.throws(() => pipe(sources, stage, collect), /compare/);
      assert.ok(sources.every(({ counts }) => counts.closed === 1));
    }
  });

  test("read and advance the last source directly", () => {
    const huge = tracked(1e15, FULL);
    const key = spy();
    assert.equal(pipe([[1], huge, []], mergeSortedBy(key), nth(1e14)), 1e14 - 1);
    assert.deepEqual([key.calls, huge.counts.produced, huge.counts.advances], [[1, 0, 1], 3, 1]);
    const alone = tracked(9, FULL);
    assert.deepEqual([pipe([[], alone], mergeSorted, nth(5)), alone.counts.produced], [5, 1]);
  });

  test("know their size from the first pull, and before it where nothing has to be opened", () => {
    const handle = iter(mergeSorted([tracked(3, FULL), range(4)]));
    assert.deepEqual(handle.sizeHint(), [4, Infinity]);
    handle.next();
    assert.deepEqual(handle.sizeHint(), [6, 6]);
    assert.deepEqual(sizeHint(mergeSorted([[1], range(4)])), [5, 5]);
    assert.deepEqual(sizeHint(mergeSorted([range(2 ** 52), range(2 ** 52)])), [2 ** 53 - 1, Infinity]);
  });

  test("take 200,000 sources", () => {
    assert.equal(
      pipe(
        range(200_000),
        map((x) => [-x]),
        mergeSorted,
        nth(1),
      ),
      -199_998,
    );
  });

  test("refuse what is known to be endless", () => {
    assert.throws(() => collect(mergeSorted([[1], rangeFrom(0)])), /^RangeError: collect: source is endless/);
    const endless = pipe(
      rangeFrom(0),
      map((x) => [x]),
      mergeSorted,
    );
    assert.throws(() => pipe(endless, nth(0)), /^RangeError: mergeSorted: source is endless/);
  });

  test("refuse a part that is not iterable, and close what is open", () => {
    const first = tracked(3);
    const outer = tracked([first, null, []]);
    for (const parts of [[first, null], outer]) {
      assert.throws(
        () => collect(mergeSorted(parts)),
        new TypeError("mergeSorted: sources[1] must be iterable, got null"),
      );
    }
    assert.deepEqual([first.isOpen(), outer.isOpen()], [false, false]);
  });

  test("refuse bad arguments at once", () => {
    assert.throws(() => mergeSorted(), /write mergeSorted, not mergeSorted\(\)/);
    assert.throws(() => mergeSortedBy(5), new TypeError("mergeSortedBy: key must be a function, got 5"));
    assert.throws(() => pipe([[1]], mergeSortedWith), /write pipe\(source, mergeSortedWith\(\w+\)\)/);
  });
});
