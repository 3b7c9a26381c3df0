import assert from "node:assert/strict";
import * as sync from "stridewise";
import * as lib from "stridewise/async";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";
import { paced, randomPace, seededRandom, soon, stalled, strict, ticks, trackedAsync } from "./timing.js";

const {
  advanceBy,
  batching,
  byRef,
  collect,
  iter,
  map,
  memoize,
  merger,
  nextIf,
  nextIfMap,
  peekable,
  pipe,
  putBack,
  sizeHint,
  take,
  tee,
} = lib;
const error = new Error("callback");
const random = seededRandom();
const pick = (choices) => choices[random(choices.length)];

const callbacks = [
  (x) => x % 2 === 0,
  (x) => x < 5,
  () => {
    throw error;
  },
];
const mappers = [(x) => x, () => null, (x) => putBack(x + 1), callbacks[2]];

const FRONT_CALLS = [
  () => [pick(["next", "peek", "isEmpty"])],
  () => [pick(["nth", "advanceBy", "nextChunk", "peekNth", "peekChunk"]), random(3)],
  () => [pick(["putBack", "nextIfEq"]), random(8)],
  () => [pick(["nextIf", "nextWhile", "advanceWhile", "nextUntil"]), pick(callbacks)],
  () => ["nextIfEach", pick(callbacks), pick(callbacks)],
  () => ["nextIfMap", pick(mappers)],
  () => ["peekMut", pick([(x) => x + 1, callbacks[2]])],
  () => ["nextIfSequence", [random(3), random(4)]],
  () => [
    "nextBalanced",
    {
      pairs: [
        [1, 3],
        [2, 5],
      ],
      until: (x) => x > 5,
      key: pick([undefined, (x) => x % 4]),
    },
  ],
];

const sortedItems = () => Array.from({ length: random(6) }, () => random(8)).sort();

const MERGER_CALLS = [
  () => ["add", sortedItems()],
  () => ["replaceCompare", pick([(a, b) => b - a, (a, b) => (a >> 1) - (b >> 1)])],
  () => ["breakUp"],
];

function scriptOf(calls, length) {
  return Array.from({ length }, () => (random(8) ? pick(calls)() : ["attempt", scriptOf(calls, random(4)), random(2)]));
}

function playSync(handle, script, log) {
  for (const [name, ...args] of script) {
    try {
      if (name === "attempt") log.push(handle.attempt(() => (playSync(handle, args[0], log), args[1] || null)));
      else log.push(name === "breakUp" ? handle.breakUp().map((part) => [...part]) : handle[name](...args));
    } catch (thrown) {
      log.push(String(thrown));
    }
  }
  return log;
}

const delayed = (arg) => (typeof arg === "function" && random(2) ? async (...args) => arg(...args) : arg);

async function play(handle, script, log) {
  for (const [name, ...args] of script) {
    try {
      if (name === "attempt")
        log.push(await handle.attempt(async () => (await play(handle, args[0], log), args[1] || null)));
      else if (name === "breakUp") log.push(await Promise.all((await handle.breakUp()).map(collect)));
      else log.push(await handle[name](...args.map(delayed)));
    } catch (thrown) {
      log.push(String(thrown));
    }
  }
  return log;
}

async function assertPlaysAlike(calls, count, open) {
  for (let run = 0; run < 1000; run++) {
    const inputs = Array.from({ length: count }, sortedItems);
    const script = [...scriptOf(calls, 10), ["nextChunk", 99]];
    const [left, right] = [0, 1].map(() => inputs.map((items) => tracked(items, { advance: true })));
    const expected = playSync(open(sync, left), script, []);
    const actual = await play(
      open(
        lib,
        right.map((source) => paced(source, soon)),
      ),
      script,
      [],
    );
    const summary = (log, sources) => [log, sources.map(({ counts }) => counts)];
    assert.deepEqual(summary(actual, right), summary(expected, left), JSON.stringify({ inputs, script }));
  }
}

describe(
  "async handles",
  strict((test) => {
    test("peekable answers random calls as the sync one does", () =>
      assertPlaysAlike(FRONT_CALLS, 1, (from, [source]) => from.peekable(source)));

    test("so does merger", () =>
      assertPlaysAlike([...FRONT_CALLS, ...MERGER_CALLS], 5, (from, sources) => from.merger(sources)));

    test("overlapping calls wait for a slow callback and for an attempt", async () => {
      const handle = peekable(trackedAsync(9));
      const slow = handle.nextIf(() => ticks(5).then(() => true));
      await ticks(3);
      const calls = [
        slow,
        handle.nth(0),
        handle.attempt(async () => void (await handle.nextChunk(3))),
        handle.attempt(() => handle.nth(0)),
        handle.putBack(7),
        handle.nextChunk(2),
      ];
      assert.deepEqual(await Promise.all(calls), [0, 1, undefined, 2, undefined, [7, 3]]);
    });

    test("a peek of the same tick waits for a callback, whose own peek a moment later does not", async () => {
      for (const source of [[1, 2, 3], trackedAsync(3)]) {
        const handle = peekable(source);
        const [first, second] = await handle.peekChunk(2);
        const isBeforeSecond = () => Promise.resolve().then(async () => (await handle.peekNth(1)) === second);
        assert.deepEqual(await Promise.all([handle.nextIf(isBeforeSecond), handle.peek()]), [first, second]);
      }
    });

    test("a run whose predicate returns at once takes no tick for an item at hand", async () => {
      const handle = peekable(sync.range(1000));
      const passed = handle.advanceWhile((n) => n < 900);
      assert.deepEqual([handle.position(), await passed], [900, 900]);
    });

    test("a callback may peek, and that of attempt may use the handle late", async () => {
      const handle = peekable(trackedAsync(9));
      assert.equal(await handle.nextIf(async () => (await handle.peekNth(1)) + (await handle.peekNth(2)) === 3), 0);
      assert.equal(await handle.attempt(() => ticks(2).then(() => handle.nth(1))), 2);
    });

    test("return() answers every pending method as an empty handle would", async () => {
      for (const open of [peekable, (source) => merger([source, [1]])]) {
        const source = stalled();
        const handle = open(source);
        const calls = [
          handle.peek(),
          handle.nextChunk(2),
          handle.advanceBy(3),
          handle.attempt(() => handle.nth(0)),
          handle.isEmpty(),
        ];
        assert.deepEqual(handle.sizeHint(), [0, Infinity]);
        await handle.return();
        assert.deepEqual(await Promise.all(calls), [undefined, [], 0, undefined, true]);
        assert.equal(source.closed, 1);
      }
    });

    test("an attempt waits for one inside it that outlasts its callback", async () => {
      const handle = peekable([1, 2, 3]);
      let inner;
      const outer = handle.attempt(() => {
        inner = handle.attempt(() => ticks(5).then(() => handle.nth(0)));
        return Promise.race([inner, ticks(2)]);
      });
      assert.deepEqual([await outer, await inner, await collect(handle)], [undefined, 1, [1, 2, 3]]);
    });

    test("a callback may call return(), also in a pull that runs in the background", async () => {
      const mapped = [];
      const wraps = [
        (source) => source,
        lib.prefetch(2),
        lib.mapConcurrent(2, (item) => mapped.push(item)),
        (source) => lib.merge([source]),
        (source) => lib.merge(map(() => trackedAsync(1))(source)),
        (source) => tee(1)(source)[0],
      ];
      for (const wrap of wraps) {
        for (const source of [tracked(3), trackedAsync(3)]) {
          const part = tracked(3);
          const handle = iter(wrap(lib.flatMap(() => (handle.return(), part))(source)));
          await handle.next();
          await ticks(3);
          assert.deepEqual([part.isOpen(), source.isOpen(), part.misuses], [false, false, []]);
          if (source[Symbol.asyncIterator]) assert.deepEqual(mapped, []);
          mapped.length = 0;
        }
      }
    });

    test("a run that is closed at any moment loses no item of its handle", async () => {
      const runs = [nextIf, nextIfMap].flatMap((run) => [run((x) => x + 1), run(async (x) => (x < 1 ? x + 1 : null))]);
      for (const run of runs) {
        for (let moment = 0; moment < 40; moment++) {
          const handle = peekable(paced(tracked(4), soon));
          const reader = iter(run(handle));
          const results = Promise.all([reader.next(), reader.next()]);
          for (let left = moment; left > 0; left--) await soon();
          await reader.return();
          const delivered = (await results).filter(({ done }) => !done).length;
          assert.deepEqual(await collect(handle), [0, 1, 2, 3].slice(delivered));
        }
      }
    });

    test("if a run's callback fails, nextIf leaves the item and nextIfMap does not", async () => {
      const handle = peekable([1, 2]);
      await assert.rejects(pipe(handle, nextIf(callbacks[2]), collect), error);
      await assert.rejects(pipe(handle, nextIfMap(callbacks[2]), collect), error);
      assert.deepEqual(await collect(handle), [2]);
    });

    test("a run over a handle ends with it, passes undefined on, and knows its size", async () => {
      for (const run of [nextIf, nextIfMap]) {
        const reader = iter(run(() => true)(peekable([undefined, 1])));
        assert.deepEqual(reader.sizeHint(), [0, 2]);
        assert.equal((await reader.nextChunk(5)).length, 2);
        assert.deepEqual([reader.sizeHint(), (await reader.next()).done], [[0, 0], true]);
      }
      const handle = peekable([1, 2]);
      const reader = iter(nextIfMap(() => null)(lib.when(false, take(0))(handle)));
      assert.deepEqual([await reader.nextChunk(1), reader.sizeHint()], [[], [0, 0]]);
      assert.deepEqual(await collect(handle), [1, 2]);
    });

    test("inside an attempt, the hint is known between calls, and return() ends a stalled one", async () => {
      const handle = peekable(trackedAsync(3, FULL));
      const hints = await handle.attempt(async () => {
        const before = handle.sizeHint();
        const step = handle.next();
        const during = handle.sizeHint();
        await step;
        return [before, during, handle.sizeHint()].join(" ");
      });
      assert.equal(hints, "3,3 0,Infinity 2,2");
      const stuck = peekable(stalled());
      const attempt = stuck.attempt(() => stuck.isEmpty());
      await ticks();
      await stuck.return();
      assert.equal(await attempt, true);
    });

    test("nextIfEach gives nothing if the handle is closed during its last test", async () => {
      const handle = peekable([1, 2]);
      assert.equal(await handle.nextIfEach(() => handle.return()), undefined);
    });

    test("a merger that fails closes what it was given, and a closed one has no parts", async () => {
      const [first, added] = [tracked(3), tracked(3)];
      assert.throws(() => merger([first, 5]), /TypeError: merger: sources\[1\]/);
      const handle = merger(trackedAsync([5]));
      await assert.rejects(handle.add(added), /TypeError: merger: sources\[0\]/);
      assert.deepEqual([first.counts.closed, added.counts.closed, await handle.breakUp()], [1, 1, []]);
    });

    test("a promise that is put back is awaited", async () => {
      const handle = peekable([1]);
      await handle.nextIfMap(() => putBack(Promise.resolve(2)));
      await handle.putBack(ticks(2).then(() => 3));
      assert.deepEqual([(await handle.next()).value, (await handle.next()).value], [3, 2]);
      await assert.rejects(handle.putBack(Promise.reject(error)), error);
    });

    test("await using closes a handle, and byRef does not", async () => {
      const source = trackedAsync(9);
      {
        await using handle = iter(source);
        assert.deepEqual(await pipe(handle, byRef, take(2), collect), [0, 1]);
        assert.equal(await handle.nth(0), 2);
      }
      assert.equal(source.counts.closed, 1);
    });

    test("a bad argument throws at once, and leaves the handle open", async () => {
      const handle = merger([[1]]);
      for (const name of ["nth", "advanceBy", "nextChunk", "peekNth", "peekChunk"])
        assert.throws(() => handle[name](-1), RangeError);
      for (const name of [
        "peekMut",
        "nextIf",
        "nextIfMap",
        "nextIfEach",
        "nextIfSequence",
        "nextWhile",
        "advanceWhile",
        "nextUntil",
        "nextBalanced",
        "attempt",
        "add",
        "replaceCompare",
      ]) {
        assert.throws(() => handle[name](5), new RegExp(`TypeError: ${name}: `));
      }
      assert.throws(() => handle.nextIfSequence(trackedAsync(1)), /write await collect\(items\)/);
      assert.equal(await handle.peek(), 1);
    });

    test("a peekable of either kind keeps what a stage rejects", async () => {
      for (const open of [peekable, sync.peekable]) {
        const handle = open([1, 2, 3, 4, 5]);
        assert.deepEqual(
          await pipe(
            handle,
            nextIf(async (x) => x < 2),
            collect,
          ),
          [1],
        );
        assert.deepEqual(
          await pipe(
            handle,
            byRef,
            nextIfMap(async (x) => (x < 3 ? -x : putBack(0))),
            collect,
          ),
          [-2],
        );
        assert.deepEqual(
          await pipe(
            handle,
            byRef,
            batching((lent) => lent.nextIf((x) => x < 5)),
            collect,
          ),
          [0, 4],
        );
        assert.deepEqual(await collect(handle), [5]);
      }
    });

    test("batching gives a sync handle back what it peeked at, in order", async () => {
      const handle = sync.peekable([1, 2, 3, 4]);
      const peeking = batching((lent) => lent.peekChunk(3));
      assert.deepEqual(await pipe(handle, byRef, peeking, lib.first), [1, 2, 3]);
      assert.deepEqual([...handle], [1, 2, 3, 4]);
    });

    test("a merger reads async sources of sources first, and closes what is added when it is closed", async () => {
      const handle = merger(trackedAsync([[2], [0]]), async (a, b) => (a >> 1) - (b >> 1));
      await handle.add([1]);
      assert.deepEqual(await handle.nextChunk(9), [0, 1, 2]);
      const late = trackedAsync(3);
      await handle.return();
      await handle.add(late);
      assert.equal(late.counts.closed, 1);
    });

    test("advanceBy and sizeHint take any open iterator, and close none", async () => {
      const source = trackedAsync(1e12, FULL);
      const iterator = source[Symbol.asyncIterator]();
      assert.equal(await advanceBy(1e11)(iterator), 1e11);
      assert.deepEqual(sizeHint(iterator), [9e11, 9e11]);
      assert.deepEqual(sizeHint(pipe(source, take(5))), [0, 5]);
      assert.deepEqual(sizeHint(pipe(iter("abc"), map(String))), [3, 3]);
      assert.deepEqual([source.counts.opened, source.counts.closed], [1, 0]);
      assert.equal(await advanceBy(5)([1, 2].values()), 2);
      assert.throws(() => advanceBy(1)([1]), /TypeError: advanceBy: iterator must be an open iterator/);
    });
  }),
);

describe(
  "async tee and memoize",
  strict((test) => {
    const sharings = [tee(3), (source) => Array(3).fill(memoize(source)).map(iter)];

    test("readers at random speeds share one pass, and its error", async () => {
      for (const share of sharings) {
        for (const failAt of [-1, 0, 4]) {
          const source = paced(tracked(8, {}, { failAt, error }), randomPace(random));
          const read = (reader) =>
            pipe(reader, lib.inspect(randomPace(random)), lib.join("")).catch((thrown) => thrown);
          assert.deepEqual(await Promise.all(share(source).map(read)), Array(3).fill(failAt < 0 ? "01234567" : error));
          assert.deepEqual([source.counts.opened, source.misuses], [1, []]);
        }
      }
    });

    test("an advance is served from what is kept, and what another reader needs is kept", async () => {
      for (const share of sharings) {
        const source = trackedAsync(9, FULL);
        const [a, b] = share(source);
        assert.deepEqual([await a.nth(5), await b.nth(2), await b.nth(3)], [5, 2, 6]);
        assert.deepEqual([source.counts.produced, source.counts.passed], [7, 0]);
        await assert.rejects(share(sync.rangeFrom(0))[0].advanceBy(2 ** 40), /RangeError: .* source is endless/);
      }
    });

    test("tee closes an iterator that it never read, and opens nothing else to close it", async () => {
      const [opened, unopened] = [trackedAsync(3), trackedAsync(3)];
      for (const source of [iter(opened), unopened]) await Promise.all(tee(2)(source).map((each) => each.return()));
      assert.deepEqual([opened.counts.closed, unopened.counts.opened], [1, 0]);
    });

    test("a hint that fails is the error of every reader", async () => {
      const [a, b] = tee(2)(iter({ next: soon, [lib.SIZE_HINT]: callbacks[2] }));
      assert.throws(() => a.sizeHint(), error);
      await assert.rejects(b.next(), error);
    });

    test("a source that needs its own next item rejects, and does not hang", async () => {
      const looped = memoize(lib.flatMap(() => looped)([1]));
      await assert.rejects(collect(looped), /TypeError: memoize: source needs an item/);
    });

    test("the item that a reader was waiting for when it left goes to the others", async () => {
      for (const share of sharings) {
        const [a, b, c] = share(trackedAsync(1e3, FULL));
        await Promise.all([a.next(), a.return(), b.return()]);
        assert.deepEqual([await c.nth(1), await c.nth(500)], [1, 502]);
      }
    });
  }),
);

describe("takeLast after a handle", (test) => {
  test("lets a callback before the handle see every item, as in the sync entry", async () => {
    for (const L of [sync, lib]) {
      for (const open of [L.iter, L.peekable, (source) => L.merger([source])]) {
        const seen = [];
        const watched = L.inspect((item) => seen.push(item))([1, 2, 3]);
        assert.deepEqual([await L.pipe(watched, open, L.takeLast(5), L.first), seen], [1, [1, 2, 3]]);
      }
    }
  });
});
