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
  () => [pick(["nextIf", "nextWhile", "nextUntil"]), pick(callbacks)],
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

    test("a callback may call return()", async () => {
      const part = tracked(3);
      const handle = iter(
        pipe(
          [1],
          lib.flatMap(() => (handle.return(), part)),
        ),
      );
      await handle.next();
      await ticks();
      assert.ok(!part.isOpen());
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
        "nextUntil",
        "nextBalanced",
        "attempt",
        "add",
        "replaceCompare",
      ]) {
        assert.throws(() => handle[name](5), new RegExp(`TypeError: ${name}: `));
      }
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

    test("the item that a reader was waiting for when it left goes to the others", async () => {
      for (const share of sharings) {
        const [a, b, c] = share(trackedAsync(1e3, FULL));
        await Promise.all([a.next(), a.return(), b.return()]);
        assert.deepEqual([await c.nth(1), await c.nth(500)], [1, 502]);
      }
    });
  }),
);
