import assert from "node:assert/strict";
import { range, rangeFrom } from "stridewise";
import {
  byRef,
  catchError,
  chain,
  chunksTimeout,
  collect,
  count,
  cycle,
  filter,
  first,
  fromCursorPages,
  fromSlices,
  fromState,
  iter,
  last,
  map,
  mapConcurrent,
  mapPure,
  memoize,
  nth,
  peekable,
  pipe,
  prefetch,
  rateLimit,
  skip,
  splitLines,
  stepBy,
  take,
  tee,
  timeout,
  withSignal,
} from "stridewise/async";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";
import { onFakeClock, runUntil, sleep, spaced, timeline } from "./fakeClock.js";
import { paced, stalled, strict, ticks } from "./timing.js";

const error = new Error("source");
const PAST_A_TIMER = 2 ** 32 + 5;
const TIMED_OUT = { name: "TimeoutError", message: /^timeout: no item came in \d+ ms$/ };

/** A tracked source whose every call takes `ms`. */
const slow = (ms, ...args) => paced(tracked(...args), () => sleep(ms));

describe(
  "chunksTimeout",
  onFakeClock((test) => {
    test("cuts by size, or by the time since the chunk's first item", async (clock) => {
      const source = spaced(500, 10, 10, 10, 60, 60, 500);
      assert.equal(
        await timeline(clock, pipe(source, chunksTimeout(3, 100))),
        "0,1,2@520 3,4@630 5@750 6@1150 end@1150",
      );
    });

    test("has no timer, and gives no empty chunk, while nothing arrives", async (clock) => {
      const handle = iter(pipe(stalled(), chunksTimeout(3, 100)));
      const pending = handle.next();
      await ticks(2);
      assert.equal(clock.countTimers(), 0);
      await handle.return();
      assert.equal((await pending).done, true);
    });

    test("times an item that came while the reader was busy from its arrival, and pulls no other", async (clock) => {
      const source = slow(150, 4);
      const taken = [];
      const busy = (ms) => () => sleep(ms).then(() => taken.push(source.taken()));
      assert.equal(
        await timeline(clock, pipe(source, chunksTimeout(9, 100), take(2)), busy(80)),
        "0@250 1@400 end@480",
      );
      assert.deepEqual(taken, [2, 3]);
    });

    test("hands a slow reader an overdue chunk at once", async (clock) => {
      const chunks = pipe(spaced(0, 150, 0, 0), chunksTimeout(9, 100));
      assert.equal(await timeline(clock, chunks, () => sleep(1000)), "0@100 1@1100 2,3@2100 end@3100");
    });

    test("delivers what it holds before an error or an abort", async (clock) => {
      assert.equal(await timeline(clock, pipe(spaced(5, 5, error), chunksTimeout(9, 100))), "0,1@10 Error@10");
      const controller = new AbortController();
      setTimeout(() => controller.abort(), 50);
      const aborted = pipe([1, 2], chain(stalled()), withSignal(controller.signal), chunksTimeout(9, 100));
      assert.equal(await timeline(clock, aborted), "1,2@60 AbortError@60");
    });

    test("keeps a pending pull going, so that a timeout before it does not trip", async (clock) => {
      const odd = pipe(
        spaced(0, 30, 30, 30, 30),
        filter((x) => x % 4 === 0),
      );
      const chunks = pipe(odd, timeout(130), chunksTimeout(9, 10));
      assert.equal(await timeline(clock, chunks, () => sleep(500)), "0@10 4@510 end@1010");
    });

    test("clears its timer and closes its source on an early exit", async (clock) => {
      const silent = stalled();
      const handle = iter(pipe([1], chain(silent), chunksTimeout(3, 100)));
      const pending = handle.next();
      await ticks(2);
      assert.equal(clock.countTimers(), 1);
      await Promise.all([handle.return(), pending]);
      assert.equal(silent.closed, 1);
    });

    test("takes an ms of 0, one past what a timer holds, and Infinity", async (clock) => {
      assert.equal(await timeline(clock, pipe(spaced(0, 0, 5), chunksTimeout(Infinity, 0))), "0,1@0 2@5 end@5");
      assert.equal(
        await timeline(clock, pipe(spaced(0, 1e9), chunksTimeout(2, Infinity))),
        "0,1@1000000005 end@1000000005",
      );
      clock.reset();
      const waiting = pipe([1], chain(stalled()), chunksTimeout(2, PAST_A_TIMER), take(1));
      assert.equal(await timeline(clock, waiting), `1@${PAST_A_TIMER} end@${PAST_A_TIMER}`);
    });

    test("tells the fewest and the most chunks", async () => {
      assert.deepEqual(iter(pipe(range(7), chunksTimeout(3, 5))).sizeHint(), [3, 7]);
      assert.deepEqual(iter(pipe(range(7), chunksTimeout(Infinity, 5))).sizeHint(), [1, 7]);
      await assert.rejects(pipe(rangeFrom(0), chunksTimeout(3, 5), collect), /source is endless/);
    });
  }),
);

describe(
  "rateLimit",
  onFakeClock((test) => {
    test("lets a burst through, and the end without a wait", async (clock) => {
      assert.equal(await timeline(clock, pipe(range(4), rateLimit(2, 100))), "0@0 1@0 2@100 3@100 end@100");
    });

    test("holds in any window, and saves up nothing while idle", async (clock) => {
      const source = spaced(0, 90, 0, 0, 1000, 0, 0);
      assert.equal(
        await timeline(clock, pipe(source, rateLimit(2, 100))),
        "0@0 1@90 2@100 3@190 4@1190 5@1190 6@1290 end@1290",
      );
    });

    test("does not count what is passed over", async (clock) => {
      const source = tracked(3e9, FULL);
      assert.equal(
        await timeline(clock, pipe(source, rateLimit(1, 100), stepBy(1e9))),
        "0@0 1000000000@100 2000000000@200 end@200",
      );
      assert.equal(source.counts.produced, 3);
      assert.equal(await pipe(spaced(0, 0, 0), rateLimit(1, 100), count), 3);
      assert.equal(await pipe(spaced(0, 0, 0), rateLimit(1, 100), last), 2);
      assert.equal(await pipe(spaced(0, 0, 0), rateLimit(1, 100), timeout(5), nth(2)), 2);
    });

    test("paces the starts of concurrent calls", async (clock) => {
      const starts = [];
      const work = () => (starts.push(clock.now), sleep(250));
      await runUntil(clock, pipe(range(6), rateLimit(2, 100), mapConcurrent(4, work), collect));
      assert.deepEqual(starts, [0, 0, 100, 100, 250, 250]);
    });

    test("gives each pass an allowance of its own", async (clock) => {
      const limited = pipe([1], rateLimit(1, 100));
      for (let pass = 0; pass < 2; pass++) assert.equal(await timeline(clock, limited), "1@0 end@0");
    });

    test("has a timer only while an item waits", async (clock) => {
      const source = tracked(9);
      const handle = iter(pipe(source, rateLimit(1, 100)));
      await handle.next();
      assert.equal(clock.countTimers(), 0);
      const pending = handle.next();
      assert.equal(clock.countTimers(), 1);
      await Promise.all([handle.return(), pending]);
      assert.equal(source.counts.closed, 1);
    });

    test("takes an ms past what a timer holds", async (clock) => {
      assert.equal(
        await timeline(clock, pipe(range(2), rateLimit(1, PAST_A_TIMER))),
        `0@0 1@${PAST_A_TIMER} end@${PAST_A_TIMER}`,
      );
    });

    test("waits on when a timer fires a little early", async (clock) => {
      const { setTimeout } = globalThis;
      globalThis.setTimeout = (callback, ms) => setTimeout(callback, ms > 1 ? ms - 1 : ms);
      try {
        assert.equal(await timeline(clock, pipe(range(2), rateLimit(1, 100))), "0@0 1@100 end@100");
      } finally {
        globalThis.setTimeout = setTimeout;
      }
    });
  }),
);

describe(
  "rateLimit, where only the timers are fake",
  onFakeClock(
    (test) => {
      test("goes by the timers", async (clock) => {
        const HOUR = 3_600_000;
        const hours = map(() => Math.round(clock.now / HOUR));
        assert.deepEqual(await runUntil(clock, pipe(range(5), rateLimit(2, HOUR), hours, collect)), [0, 0, 1, 1, 2]);
      });
    },
    ["setTimeout", "clearTimeout"],
  ),
);

describe(
  "timeout",
  onFakeClock((test) => {
    test("gives each item its own time, and closes the source when one is late", async (clock) => {
      const silent = stalled();
      const source = pipe(spaced(90, 90, 90), chain(silent), timeout(100));
      assert.equal(await timeline(clock, source), "0@90 1@180 2@270 TimeoutError@370");
      assert.equal(silent.closed, 1);
    });

    test("does not count the reader's time", async (clock) => {
      const source = pipe(spaced(90, 90), timeout(100));
      assert.equal(await timeline(clock, source, () => sleep(500)), "0@90 1@680 end@1180");
    });

    test("restarts at each item of an advance that turns into pulls", async (clock) => {
      const wait = (x) => sleep(60, x);
      const each60 = () => spaced(...Array(8).fill(60));
      const machine = { start: () => ({ n: -1 }), hasNext: ({ n }) => n < 7, snapshot: ({ n }) => n };
      for (const make of [
        each60,
        () => pipe(range(8), map(wait)),
        () => pipe(range(8), map(wait), mapPure(Number), skip(0), withSignal(new AbortController().signal)),
        () => pipe(each60(), prefetch(2)),
        () => pipe([], chain(each60()), rateLimit(9, 1)),
        () => iter(each60()),
        () => pipe(each60(), skip(0), peekable, byRef),
        () => tee(2)(each60())[0],
        () => memoize(each60()),
        () => pipe(spaced(error), catchError(each60)),
        () =>
          pipe(
            each60(),
            map((x) => `${x}\n`),
            splitLines(),
            mapPure(Number),
          ),
        () => fromState({ ...machine, step: (state) => wait(state.n++) }),
        () => fromCursorPages((at = 0) => wait({ items: [at], next: at < 7 ? at + 1 : null })),
      ]) {
        assert.equal(await runUntil(clock, pipe(make(), timeout(100), nth(6))), 6, String(make));
        assert.equal(await runUntil(clock, pipe(make(), timeout(100), count)), 8, String(make));
        assert.equal(await runUntil(clock, pipe(make(), timeout(100), last)), 7, String(make));
      }
    });

    test("does not restart for an item that an earlier stage drops", async (clock) => {
      for (const read of [first, nth(3), count, last]) {
        const start = clock.now;
        const none = pipe(
          slow(30, Infinity),
          stepBy(2),
          filter(() => false),
          mapPure(Number),
        );
        await assert.rejects(runUntil(clock, pipe(none, timeout(100), read)), TIMED_OUT);
        assert.equal(clock.now - start, 100);
        await clock.runAllAsync();
      }
    });

    test("restarts in every lap of a cycle", async (clock) => {
      const laps = pipe(
        range(3),
        map((x) => sleep(60, x)),
        cycle,
      );
      assert.equal(await runUntil(clock, pipe(laps, timeout(100), nth(13))), 1);
    });

    test("gives up on a handle that stalls in the middle of a skip", async (clock) => {
      const handle = iter(pipe(spaced(60, 60), chain(stalled())));
      await assert.rejects(runUntil(clock, pipe(handle, timeout(100), count)), TIMED_OUT);
      assert.equal(clock.now, 220);
    });

    test("is not overtaken by a late item when a fake clock passes both in one tick", async (clock) => {
      const reading = pipe(spaced(101), timeout(100), first);
      clock.tick(200);
      await assert.rejects(reading, TIMED_OUT);
    });

    test("takes a source's own advance as one step", async (clock) => {
      const source = slow(90, 1e12, FULL);
      assert.equal(await runUntil(clock, pipe(source, timeout(100), nth(1e11))), 1e11);
      assert.deepEqual([source.counts.advances, source.counts.produced], [1, 1]);
      await assert.rejects(runUntil(clock, iter(pipe(source, timeout(80))).advanceBy(5)), TIMED_OUT);
      assert.ok(!source.isOpen());
      await clock.runAllAsync();
    });

    test("aborts the calls of an earlier mapConcurrent", async (clock) => {
      let seen;
      const hanging = mapConcurrent(1, (_, signal) => new Promise(() => (seen = signal)));
      await assert.rejects(runUntil(clock, pipe([1], hanging, timeout(5), collect)), TIMED_OUT);
      assert.ok(seen.aborted);
    });

    test("clears its timer on an error and on an early exit", async (clock) => {
      assert.equal(await timeline(clock, pipe(spaced(5, error), timeout(100))), "0@5 Error@5");
      const handle = iter(pipe(stalled(), timeout(100)));
      await Promise.all([handle.next(), handle.return()]);
    });

    test("takes an ms of 0, one past what a timer holds, and Infinity", async (clock) => {
      assert.equal(await timeline(clock, pipe(stalled(), timeout(PAST_A_TIMER))), `TimeoutError@${PAST_A_TIMER}`);
      clock.reset();
      assert.equal(await timeline(clock, pipe(range(2), chain(stalled()), timeout(0))), "0@0 1@0 TimeoutError@0");
      assert.equal(await timeline(clock, pipe(spaced(1e9), timeout(Infinity))), "0@1000000000 end@1000000000");
    });
  }),
);

describe(
  "the stages that take a time",
  strict((test) => {
    const makers = { timeout, rateLimit: (ms) => rateLimit(1, ms), chunksTimeout: (ms) => chunksTimeout(1, ms) };

    test("let a page of a table cost one query, also far past its end", async () => {
      for (const step of [timeout(1e5), rateLimit(99, 1), withSignal(new AbortController().signal)]) {
        for (const [offset, length] of [
          [40, 20],
          [9e6, 0],
        ]) {
          const queries = [];
          const fetchSlice = async (from, limit) => (
            queries.push([from, limit]),
            [...range(from, Math.min(from + limit, 100))]
          );
          assert.equal(
            (await pipe(fromSlices({ sliceSize: 1000, fetchSlice }), step, skip(offset), take(20), collect)).length,
            length,
          );
          assert.deepEqual(queries, [[offset, 20]]);
        }
      }
    });

    test("refuse a bad ms", () => {
      for (const [name, make] of Object.entries(makers)) {
        for (const ms of [-1, NaN])
          assert.throws(() => make(ms), RegExp(`RangeError: ${name}: ms must be .*got ${ms}`));
        for (const ms of [undefined, "5", 5n]) assert.throws(() => make(ms), RegExp(`TypeError: ${name}: ms must be`));
      }
    });

    test("refuse a bad count or size", () => {
      for (const bad of [0, -1, 1.5, NaN]) {
        assert.throws(() => rateLimit(bad, 5), /RangeError: rateLimit: count must be a positive integer or Infinity/);
        assert.throws(() => chunksTimeout(bad, 5), /RangeError: chunksTimeout: size must be/);
      }
    });

    test("are never early on the real clock", async () => {
      const times = [];
      const start = performance.now();
      for await (const _ of pipe(range(12), rateLimit(1, 2.5))) times.push(performance.now() - start);
      times.forEach((time, index) => assert.ok(time >= index * 2.5, `item ${index} at ${time}`));
    });
  }),
);
