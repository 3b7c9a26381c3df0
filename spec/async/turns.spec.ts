import assert from "node:assert/strict";
import * as sync from "stridewise";
import { range, rangeFrom } from "stridewise";
import {
  catchError,
  chain,
  chunksTimeout,
  collect,
  consume,
  count,
  cycle,
  filter,
  find,
  first,
  flatMap,
  flatMapConcurrent,
  fromCursorPages,
  last,
  map,
  mapConcurrent,
  mapPure,
  merge,
  nth,
  pipe,
  prefetch,
  repeatWith,
  skip,
  timeout,
  withSignal,
} from "stridewise/async";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";
import { onFakeClock, sleep } from "./fakeClock.js";
import { soon, strict } from "./timing.js";

/** Makes a callback that throws after 10 s, because a busy loop would block a timeout's timer. */
function bounded() {
  const end = Date.now() + 10_000;
  return (item) => (assert.ok(Date.now() < end, "the event loop got no turn"), item);
}

const realSetImmediate = setImmediate;

const none = filter(() => false);

function blockFor(ms) {
  for (const end = performance.now() + ms; performance.now() < end;);
}

/** Endless pipelines that never wait. */
const BUSY = {
  "a sync source": (check) => pipe(rangeFrom(0), map(check)),
  "a generator": function* (check) {
    for (;;) yield check(1);
  },
  "an async generator": async function* (check) {
    for (;;) yield check(1);
  },
  "a sync pipeline": (check) => sync.pipe(rangeFrom(0), sync.map(check), sync.stepBy(2)),
  "a sync pipeline over a generator": (check) => sync.stepBy(2)(BUSY["a generator"](check)),
  "a sync producer": (check) => sync.repeatWith(check),
  "an async producer": (check) => pipe(repeatWith(check), mapPure(Number)),
  "pages at hand": (check) => fromCursorPages(async (at = 0) => check({ items: [1], next: at + 1 })),
  "a stage that reads ahead": (check) => pipe(rangeFrom(0), mapConcurrent(2, check), prefetch(2)),
  "a cycle": (check) => pipe([1, 2].values(), cycle, map(check)),
};

/** Endless pipelines that never wait and never yield an item. */
const SILENT = {
  "a filter": (check) => pipe(rangeFrom(0), map(check), none),
  "an async filter": (check) =>
    pipe(
      rangeFrom(0),
      filter(async () => check(false)),
    ),
  "a skip": (check) => pipe(BUSY["a generator"](check), skip(1e15)),
  "empty parts": (check) =>
    pipe(
      rangeFrom(0),
      flatMap(() => check([])),
    ),
  "empty parts, read at once": (check) =>
    pipe(
      rangeFrom(0),
      flatMapConcurrent(2, () => check([])),
    ),
  "a part": (check) =>
    pipe(
      [1],
      flatMap(() => SILENT["a filter"](check)),
    ),
  "a later part of a chain": (check) => pipe([], chain(SILENT["a filter"](check))),
  "a recovery": (check) =>
    pipe(
      repeatWith(assert.fail),
      catchError(() => SILENT["a filter"](check)),
    ),
  "endless recoveries": (check) =>
    pipe(
      repeatWith(assert.fail),
      catchError(() => check(SILENT["endless recoveries"](check))),
    ),
  "a filter before prefetch": (check) => pipe(SILENT["a filter"](check), prefetch(2)),
};

function abortSoon() {
  const controller = new AbortController();
  setTimeout(() => controller.abort("late"), 1);
  return withSignal(controller.signal);
}

const isLate = (reason) => reason === "late";

describe(
  "over a source that never waits",
  strict((test) => {
    for (const [name, make] of Object.entries(BUSY)) {
      test(`withSignal hears a timer, in pulls and in an advance: ${name}`, async () => {
        for (const read of [find(() => false), nth(1e15)])
          await assert.rejects(pipe(make(bounded()), abortSoon(), read), isLate);
      });
    }

    for (const [name, make] of Object.entries(SILENT)) {
      test(`withSignal, timeout, chunksTimeout and merge hear a timer: ${name}`, async () => {
        for (const read of [first, consume]) await assert.rejects(pipe(make(bounded()), abortSoon(), read), isLate);
        await assert.rejects(pipe(make(bounded()), timeout(1), first), { name: "TimeoutError" });
        assert.deepEqual(await pipe([7], chain(make(bounded())), chunksTimeout(2, 1), first), [7]);
        assert.equal(await pipe([make(bounded()), [sleep(1, 7)]], merge, first), 7);
      });
    }

    test("a busy lane starves no other", async () => {
      const lanes = () => [BUSY["a sync source"](bounded()), SILENT["a filter"](bounded()), [sleep(1, "timer")]];
      const isText = find((item) => item === "timer");
      assert.equal(await pipe(lanes(), merge, isText), "timer");
      assert.equal(await pipe(lanes(), flatMapConcurrent(3, Object), isText), "timer");
    });

    test("one pass starves no other", async () => {
      const controller = new AbortController();
      const stop = withSignal(controller.signal);
      const hog = assert.rejects(pipe(SILENT["a filter"](bounded()), stop, first), isLate);
      await pipe(range(8), map(blockFor.bind(null, 5)), stop, consume);
      controller.abort("late");
      await hog;
    });

    test("a short pass starts at once, however long the event loop has waited", async () => {
      await pipe([1], withSignal(new AbortController().signal), consume);
      blockFor(20);
      const sources = [tracked(9), tracked(9), tracked(9)];
      const reading = pipe(sources, merge, timeout(1e5), first);
      assert.ok(sources.every((source) => source.taken() > 0));
      await reading;
    });

    test("a timer is heard after a few slow items, not after many", async () => {
      const source = tracked(100);
      await assert.rejects(pipe(source, map(blockFor.bind(null, 5)), none, abortSoon(), first), isLate);
      assert.ok(source.taken() <= 7, `${source.taken()} items`);
      assert.equal(source.counts.closed, 1);
    });

    test("the turns change no item, no order and no skip", async () => {
      const expected = sync.collect(sync.pipe(range(3e4), sync.interleave(range(-3e4, 0))));
      assert.deepEqual(await pipe([range(3e4), range(-3e4, 0)], merge, collect), expected);
      const stop = withSignal(new AbortController().signal);
      let calls = 0;
      assert.equal(await pipe(sync.map(() => calls++)(range(1e6)), stop, count), 1e6);
      assert.equal(calls, 1e6);
      const source = tracked(1e12, FULL);
      assert.equal(await pipe(sync.mapPure(Number)(source), mapPure(Number), stop, last), 1e12 - 1);
      assert.equal(await pipe(sync.mapPure(Number)(source), stop, nth(1e11)), 1e11);
      assert.deepEqual([source.counts.advances, source.counts.produced], [2, 2]);
    });

    test("a short pass asks for no task, so that a loop of them piles none up", async () => {
      const tasks = () => process.getActiveResourcesInfo().length;
      const before = tasks();
      for (let pass = 0; pass < 200; pass++) await pipe(range(9), timeout(1e5), collect);
      assert.ok(tasks() - before < 100, `${tasks() - before} tasks`);
    });

    test("timeout does not take a turn for a late item", async () => {
      const busyReader = map(blockFor.bind(null, 5));
      assert.equal(await pipe(range(9), mapPure(Number), timeout(0), busyReader, count), 9);
      assert.equal(await pipe(range(9), map(soon), timeout(0), busyReader, count), 9);
    });

    test("an endless source is refused by what would take it all in", async () => {
      const never = () => new Promise(() => {});
      for (const source of [rangeFrom(0), repeatWith(() => 1)]) {
        await assert.rejects(pipe(source, mapConcurrent(Infinity, never), first), /mapConcurrent: source is endless/);
        await assert.rejects(pipe(source, flatMapConcurrent(Infinity, never), first), /Concurrent: source is endless/);
        await assert.rejects(
          pipe(source, mapConcurrent(2, Number, { buffer: Infinity }), nth(1e4)),
          /source is endless/,
        );
      }
    });
  }),
);

describe(
  "the turns, under a fake clock",
  onFakeClock(
    (test) => {
      test("come without a tick of it", async () => {
        const controller = new AbortController();
        realSetImmediate(() => controller.abort("late"));
        await assert.rejects(pipe(range(1e9), none, withSignal(controller.signal), first), isLate);
      });

      test("let it tick", async (clock) => {
        const outcome = assert.rejects(pipe(range(1e9), none, timeout(5000), first), { name: "TimeoutError" });
        await clock.tickAsync(5000);
        await outcome;
      });
    },
    ["setTimeout", "clearTimeout", "setImmediate", "performance"],
  ),
);
