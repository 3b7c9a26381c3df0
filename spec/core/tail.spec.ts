import assert from "node:assert/strict";
import { byRef, chain, collect, enumerate, filter, filterMap, find, flatMap, flatten, inspect, iter } from "stridewise";
import { last, map, mapPure, peekable, pipe, range, rev, sizeHint, skip, sortedBy, take, takeLast } from "stridewise";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { EFFECTS, FRONT_PRIORITY } from "../../lib/core/traits.js";
import { describe } from "../support/describe.js";
import { spy, tracked } from "../support/tracked.js";

const BACK_ONLY = { back: true };
const tail = (n) => (source) => pipe(source, takeLast(n), collect);
const same = (x) => x;

describe("last and takeLast where the size is unknown", (test) => {
  const unwatched = {
    "no stage": same,
    mapPure: mapPure(same),
    "rev twice": (source) => rev(rev(source)),
    chain: chain([]),
    iter,
    peekable,
    "iter over mapPure": (source) => iter(mapPure(same)(source)),
  };
  for (const [name, stage] of Object.entries(unwatched)) {
    test(`read from the back behind ${name}, and close the source`, () => {
      const [one, three] = [tracked(1000, BACK_ONLY), tracked(1000, BACK_ONLY)];
      assert.deepEqual([pipe(one, stage, last), pipe(three, stage, tail(3))], [999, [997, 998, 999]]);
      assert.deepEqual([one.counts.produced, three.counts.produced], [1, 3]);
      assert.deepEqual([one.counts.closed, three.counts.closed, one.misuses, three.misuses], [1, 1, [], []]);
    });
  }

  test("give all of a source that is too short", () => {
    assert.deepEqual([last(tracked(0, BACK_ONLY)), tail(5)(tracked(2, BACK_ONLY))], [undefined, [0, 1]]);
  });

  test("a skipped header stays skipped, and the rest is not read", () => {
    const [long, short, reversed] = [1000, 3, 1000].map((size) => tracked(size, { back: true, advance: true }));
    assert.deepEqual([pipe(long, skip(1), tail(2)), long.counts.produced], [[998, 999], 2]);
    assert.deepEqual(pipe(short, skip(2), tail(2)), [2]);
    assert.deepEqual([pipe(reversed, skip(1), rev, find(Boolean)), reversed.counts.produced], [999, 1]);
  });

  test("a map after that skip still sees the items front to back", () => {
    const seen = [];
    pipe(
      tracked(4, BACK_ONLY),
      skip(1),
      map((x) => seen.push(x)),
      rev,
      collect,
    );
    assert.deepEqual(seen, [1, 2, 3]);
  });

  test("flatten reads from the back where it can see that no part is watched", () => {
    const f = spy(same);
    assert.deepEqual(pipe([range(1e15), [1, 2], range(1e15), [3]], flatten, tail(2)), [1e15 - 1, 3]);
    assert.deepEqual([pipe([map(f)([1, 2]), [3]], flatten, last), f.calls.length], [3, 2]);
  });

  const watchers = {
    map,
    inspect,
    filter,
    filterMap,
    flatMap: (f) => flatMap((x) => [f(x)]),
    "map, mapPure": (f) => (source) => pipe(source, map(f), mapPure(same)),
    "map, skip": (f) => (source) => pipe(source, map(f), skip(1)),
    "map, chain": (f) => (source) => pipe(source, map(f), chain([3])),
    "sortedBy, chain": (f) => (source) => pipe(source, sortedBy(f), chain([3])),
    "iter over map": (f) => (source) => iter(map(f)(source)),
    "peekable over map": (f) => (source) => peekable(map(f)(source)),
  };
  for (const [name, watch] of Object.entries(watchers)) {
    test(`read forward behind ${name}`, () => {
      for (const end of [last, tail(1)]) {
        const seen = [];
        const f = (x) => (seen.push(x), x);
        assert.deepEqual([pipe(tracked([1, 2, 3], BACK_ONLY), watch(f), end)].flat(), [3]);
        assert.deepEqual(seen, [1, 2, 3]);
      }
    });
  }

  test("use up a lent iterator", () => {
    const items = iter(tracked(5, BACK_ONLY));
    assert.deepEqual([pipe(items, byRef, last), collect(items)], [4, []]);
  });

  test("takeLast runs mapPure for the tail alone, also without a back end", () => {
    const f = spy(same);
    assert.deepEqual([pipe(tracked(100), mapPure(f), tail(2)), f.calls.length], [[98, 99], 2]);
  });
});

describe("last and takeLast behind a pure mapping", (test) => {
  for (const [entry, lib] of Object.entries({ sync, async })) {
    const between = { onClose: lib.onClose(() => {}), skip: lib.skip(1), mapPure: lib.mapPure(same) };
    for (const [name, stage] of Object.entries(between)) {
      test(`${entry}: run it for the tail alone, through ${name}`, async () => {
        const ends = [[lib.last], [lib.takeLast(1), lib.collect], [lib.takeLast(3), lib.collect]];
        const calls = [];
        for (const end of ends) {
          const f = spy(same);
          await lib.pipe(tracked(100), lib.mapPure(f), stage, ...end);
          calls.push(f.calls);
        }
        assert.deepEqual(calls, [[99], [99], [97, 98, 99]]);
      });
    }

    test(`${entry}: run it for the last item of a tail alone`, async () => {
      const f = spy(same);
      assert.deepEqual([await lib.pipe(tracked(100), lib.mapPure(f), lib.takeLast(3), lib.last), f.calls], [99, [99]]);
    });

    test(`${entry}: run it before the clean-up, which comes when the source has ended`, async () => {
      const order = async (source, end) => {
        const log = [];
        const note = (name) => (x) => (log.push(name), x);
        await lib.pipe(source, lib.mapPure(note("f")), lib.onClose(note("close")), ...end(note));
        return log.join(" ");
      };
      const buffered = (note) => [lib.takeLast(2), lib.map(note("next")), lib.collect];
      assert.equal(await order(tracked(9), buffered), "f f close next next");
      assert.equal(await order(range(9), buffered), "f next f next close");
      assert.equal(await order(tracked(9), (note) => [lib.mapPure(note("g")), lib.last]), "f g close");
    });
  }
});

describe("last and takeLast over a collection that changes", (test) => {
  const collections = {
    Set: { make: (items) => new Set(items), add: (set, x) => set.add(x), drop: (set, x) => set.delete(x) },
    Array: { make: same, add: (array, x) => array.push(x), drop: (array) => array.pop() },
  };
  for (const [kind, { make, add, drop }] of Object.entries(collections)) {
    const growing = () => {
      const items = make([1]);
      return inspect((x) => x < 5 && add(items, x + 1))(items);
    };
    const shrinking = () => {
      const items = make([1, 2, 3, 4, 5]);
      return inspect((x) => x === 1 && [drop(items, 5), drop(items, 4)])(items);
    };

    test(`end with a growing ${kind}`, () => {
      for (const stage of [same, mapPure(same), take(9), skip(1), iter]) {
        assert.deepEqual([pipe(growing(), stage, last), pipe(growing(), stage, tail(2))], [5, [4, 5]]);
      }
    });

    test(`end with a shrinking ${kind}`, () => {
      for (const stage of [same, mapPure(same), map(same)]) {
        assert.deepEqual([pipe(shrinking(), stage, last), pipe(shrinking(), stage, tail(2))], [3, [2, 3]]);
      }
    });

    test(`say so where a skip has passed the tail of a shrinking ${kind}`, () => {
      for (const end of [last, tail(2)]) {
        assert.throws(() => pipe(shrinking(), enumerate, end), { name: "RangeError", message: /lost items/ });
      }
    });
  }

  test("end with a Set or a Map that has lost or traded items already read", () => {
    const opened = (...added) => {
      const set = new Set([1, 2, 3, 4]);
      const items = iter(set);
      items.nextChunk(2);
      for (const x of [1, 2]) set.delete(x);
      for (const x of added) set.add(x);
      return items;
    };
    assert.deepEqual([last(opened()), tail(1)(opened()), tail(3)(opened(5, 6))], [4, [4], [4, 5, 6]]);
    assert.deepEqual(sizeHint(opened()), [0, 2]);

    const entries = new Map([[1, "a"]]);
    const grow = inspect(([key]) => key < 3 && entries.set(key + 1, "b"));
    assert.deepEqual(pipe(entries, grow, tail(1)), [[3, "b"]]);
  });
});

describe("what one of our iterators tells a reader that takes it for foreign", (test) => {
  test("says whether it has effects, and whether its front comes first", () => {
    const answersOf = (source) =>
      [EFFECTS, FRONT_PRIORITY].map((trait) => iter(source)[Symbol.for("stridewise.has")](trait));
    assert.deepEqual([range(3), map(same)([]), sync.chunks(2)([])].map(answersOf), [
      [false, false],
      [true, false],
      [false, true],
    ]);
  });

  test("keeps `last` from passing a callback", () => {
    const source = tracked(5, BACK_ONLY);
    const iterator = map(same)(source)[Symbol.iterator]();
    assert.deepEqual([last({ [Symbol.iterator]: () => iterator }), source.counts.produced], [4, 5]);
  });
});
