import assert from "node:assert/strict";
import { getEventListeners, once } from "node:events";
import { createServer } from "node:http";
import { LIMIT_HINT, range, rangeFrom, repeat } from "stridewise";
import {
  chunksTimeout,
  collect,
  consume,
  count,
  find,
  first,
  flatMap,
  fromPages,
  iter,
  last,
  map,
  mapConcurrent,
  merge,
  nth,
  pipe,
  prefetch,
  repeatWith,
  skipLast,
  take,
  tee,
  withSignal,
} from "stridewise/async";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";
import { never, soon, stalled, strict, ticks, trackedAsync } from "./timing.js";

const error = new Error("first");

/** A callback that returns promises, which the test settles through `calls`. */
function manual() {
  const calls = [];
  const f = (item, signal) => new Promise((resolve, reject) => calls.push({ item, signal, resolve, reject }));
  return { calls, f };
}

const aborted = (calls) => calls.map(({ signal }) => signal.aborted);

describe(
  "prefetch",
  strict((test) => {
    test("starts at the first pull, and stays n items ahead", async () => {
      const source = trackedAsync(100, FULL);
      const handle = iter(pipe(source, prefetch(3)));
      await ticks(3);
      assert.equal(source.taken(), 0);
      for (const delivered of [1, 2]) {
        await handle.next();
        assert.deepEqual(handle.sizeHint(), [100 - delivered, 100 - delivered]);
        await ticks(9);
        assert.equal(source.taken(), delivered + 3);
      }
      await handle.return();
      assert.equal(source.counts.closed, 1);
    });

    test("delivers the items before an error", async () => {
      const handle = iter(pipe(trackedAsync(9, {}, { failAt: 2, error }), prefetch(5)));
      await handle.next();
      await ticks(9);
      assert.equal(await handle.nth(0), 1);
      await assert.rejects(handle.next(), error);
    });

    test("drops an error that lies beyond an early exit", async () => {
      assert.equal(await pipe(tracked(9, {}, { failAt: 2 }), prefetch(5), first), 0);
    });

    test("refuses a bad n", () => {
      for (const n of [0, -1, 1.5, Infinity]) assert.throws(() => prefetch(n), /RangeError: prefetch: n must be/);
    });
  }),
);

describe(
  "mapConcurrent",
  strict((test) => {
    test("keeps the order, and an undelivered result keeps its slot", async () => {
      const { calls, f } = manual();
      const result = pipe(range(4), mapConcurrent(2, f), collect);
      calls[1].resolve("b");
      await ticks();
      assert.equal(calls.length, 2);
      calls[0].resolve("a");
      await ticks();
      calls[3].resolve("d");
      calls[2].resolve("c");
      assert.deepEqual(await result, ["a", "b", "c", "d"]);
      assert.ok(calls.every(({ signal }) => !signal.aborted));
    });

    test("unordered, gives results as they are ready", async () => {
      const { calls, f } = manual();
      const result = pipe(range(3), mapConcurrent(2, f, { ordered: false }), collect);
      for (const index of [1, 2, 0]) await ticks(calls[index].resolve(index));
      assert.deepEqual(await result, [1, 2, 0]);
    });

    test("reaches its limit and never passes it", async () => {
      let [running, most] = [0, 0];
      async function work(item) {
        most = Math.max(most, ++running);
        await ticks(9 + (item % 5));
        running--;
      }
      for (const ordered of [true, false])
        assert.equal(await pipe(trackedAsync(40), mapConcurrent(4, work, { ordered }), count), 40);
      assert.equal(most, 4);
    });

    test("delivers a result while its source is stalled", async () => {
      const source = pipe(
        [[1], stalled()],
        flatMap((part) => part),
      );
      assert.equal(
        await pipe(
          source,
          mapConcurrent(3, async (x) => x * 2),
          first,
        ),
        2,
      );
    });

    test("lets the earliest error win at once, aborts the other calls and closes the source", async () => {
      const { calls, f } = manual();
      const source = tracked(9);
      const result = pipe(source, mapConcurrent(3, f), collect);
      calls[2].reject(error);
      calls[1].reject(new Error("second"));
      await assert.rejects(result, error);
      assert.equal(calls[0].signal.reason, error);
      assert.deepEqual([calls.length, source.counts.closed], [3, 1]);
    });

    test("gives each call a signal of its own, and on an early exit aborts those not delivered", async () => {
      const { calls, f } = manual();
      const result = pipe(range(5), mapConcurrent(3, f), nth(1));
      for (const index of [0, 2, 1]) await ticks(calls[index].resolve());
      await result;
      assert.equal(new Set(calls.map(({ signal }) => signal)).size, 5);
      assert.deepEqual(aborted(calls), [false, false, true, true, true]);
    });

    test("spares the results that come before an error, until they are given up", async () => {
      const { calls, f } = manual();
      const handle = iter(pipe(range(6), mapConcurrent(9, f)));
      await Promise.all([handle.next(), calls[0].resolve()]);
      for (const index of [1, 2, 4]) calls[index].resolve(index);
      await ticks(calls[5].reject(error));
      assert.deepEqual(aborted(calls), [false, false, false, true, true, true]);
      assert.equal(await handle.nth(0), 1);
      await handle.return();
      assert.deepEqual(aborted(calls), [false, false, true, true, true, true]);
    });

    test("gives a signal to every callback that could see one, whatever its length", async () => {
      const second = (_, signal) => signal;
      for (const f of [
        (...args) => args[1],
        async (_, signal = "none") => signal,
        ({ length: _ }, ...rest) => rest[0],
        function (_) {
          // eslint-disable-next-line prefer-rest-params -- The case under test.
          return arguments[1];
        },
        second.bind(null),
        new Proxy((item) => item, { apply: (_f, _this, args) => args[1] }),
      ]) {
        assert.ok((await pipe([1], mapConcurrent(1, f), first)) instanceof AbortSignal, String(f));
      }
    });

    test("finishes and delivers the calls that have begun before it throws the source's error", async () => {
      for (const ordered of [true, false]) {
        const { calls, f } = manual();
        const source = tracked(9);
        const failing = map((item) => (item === 2 ? Promise.reject(error) : item));
        const handle = iter(pipe(source, failing, mapConcurrent(3, f, { ordered })));
        const results = handle.nextChunk(2);
        await ticks();
        assert.deepEqual([calls.length, source.counts.closed], [2, 1]);
        for (const index of [1, 0]) await ticks(calls[index].resolve(index));
        assert.deepEqual(await results, ordered ? [0, 1] : [1, 0]);
        assert.deepEqual(handle.sizeHint(), [0, Infinity]);
        await assert.rejects(handle.next(), error);
        assert.deepEqual([aborted(calls), source.counts.closed], [[false, false], 1]);
      }
    });

    test("after the source's error, still stops all at once for a call's error or an early exit", async () => {
      const failing = () => tracked(9, {}, { failAt: 2 });
      const [rejected, left] = [manual(), manual()];
      const result = pipe(failing(), mapConcurrent(3, rejected.f), collect);
      rejected.calls[1].reject(error);
      await assert.rejects(result, error);
      assert.equal(rejected.calls[0].signal.reason, error);

      const found = pipe(failing(), mapConcurrent(3, left.f), first);
      left.calls[0].resolve("a");
      assert.deepEqual([await found, aborted(left.calls)], ["a", [false, true]]);
    });

    test("writes the last batch after an abort, also behind further stages that read ahead", async () => {
      for (const between of [[], [prefetch(2)], [mapConcurrent(2, async (batch) => batch)]]) {
        const controller = new AbortController();
        const written = [];
        async function write(batch, signal) {
          await ticks(2);
          signal.throwIfAborted();
          written.push(batch);
        }
        const batches = pipe([1, 2, never()], withSignal(controller.signal), chunksTimeout(10, 1e6), ...between);
        const writing = pipe(batches, mapConcurrent(2, write), consume);
        await ticks(2);
        controller.abort(error);
        await assert.rejects(writing, error);
        assert.deepEqual(written, [[1, 2]]);
      }
    });

    test("leaves the body of a delivered Response readable", async () => {
      let finish;
      const server = createServer((request, response) => {
        response.writeHead(request.url === "/1" ? 200 : 404).write("a");
        if (request.url === "/1") finish = () => response.end("b");
      });
      await once(server.listen(0, "127.0.0.1"), "listening");
      try {
        const response = await pipe(
          range(4),
          mapConcurrent(2, (path, signal) => fetch(`http://127.0.0.1:${server.address().port}/${path}`, { signal })),
          find(({ ok }) => ok),
        );
        finish();
        assert.equal(await response.text(), "ab");
      } finally {
        server.close().closeAllConnections();
      }
    });

    test("with a buffer, works on past a slow item, within both bounds", async () => {
      const { calls, f } = manual();
      const result = pipe(range(7), mapConcurrent(2, f, { buffer: 3 }), collect);
      const started = [calls.length];
      for (const index of [1, 2, 3, 4, 0]) {
        await ticks(calls[index].resolve(index));
        started.push(calls.length);
      }
      assert.deepEqual(started, [2, 3, 4, 5, 5, 7]);
      for (const index of [6, 5]) calls[index].resolve(index);
      assert.deepEqual(await result, [0, 1, 2, 3, 4, 5, 6]);
    });

    test("with a buffer, works on while its reader is busy", async () => {
      for (const ordered of [true, false]) {
        const source = tracked(99);
        const handle = iter(pipe(source, mapConcurrent(2, soon, { ordered, buffer: 5 })));
        await handle.next();
        await ticks();
        assert.equal(source.taken(), 1 + 2 + 5);
      }
    });

    test("takes Infinity for the limit and the buffer, also over an endless source that takes its time", async () => {
      const { calls, f } = manual();
      void pipe(range(2000), mapConcurrent(Infinity, f), collect);
      assert.equal(calls.length, 2000);
      assert.equal(await pipe(repeatWith(ticks), mapConcurrent(Infinity, Boolean), nth(3)), false);
      assert.equal(await pipe(rangeFrom(0), mapConcurrent(2, soon, { buffer: Infinity }), take(3000), count), 3000);
    });

    test("refuses bad arguments", () => {
      assert.throws(() => mapConcurrent(0, String), /RangeError: mapConcurrent: limit must be/);
      assert.throws(() => mapConcurrent(String, 2), /TypeError: mapConcurrent: limit must be/);
      assert.throws(() => mapConcurrent(2), /TypeError: mapConcurrent: f must be/);
      assert.throws(() => mapConcurrent(2, String, false), /TypeError: mapConcurrent: options must be/);
      assert.throws(() => mapConcurrent(2, String, { ordered: 0 }), /TypeError: mapConcurrent: ordered must be/);
      assert.throws(() => mapConcurrent(2, String, { buffer: -1 }), /RangeError: mapConcurrent: buffer must be/);
      assert.throws(() => mapConcurrent(2, String, { buffer: true }), /TypeError: mapConcurrent: buffer must be/);
    });
  }),
);

describe(
  "merge",
  strict((test) => {
    test("gives items in order of arrival, past a source that stalls", async () => {
      const { calls, f } = manual();
      const silent = stalled();
      const result = pipe([silent, pipe("ab", map(f)), pipe("x", map(f))], merge, take(3), collect);
      for (const index of [1, 0, 2]) await ticks(calls[index].resolve(calls[index].item));
      assert.deepEqual(await result, ["x", "a", "b"]);
      assert.equal(silent.closed, 1);
    });

    test("starts at the first pull, holds one item a source, and takes turns", async () => {
      const sources = [tracked(99), tracked(99)];
      const handle = iter(merge(sources));
      assert.equal(sources[0].counts.opened, 0);
      assert.deepEqual(await handle.nextChunk(4), [0, 0, 1, 1]);
      await ticks(3);
      assert.deepEqual(
        sources.map((source) => source.taken()),
        [3, 3],
      );
    });

    test("takes its sources from an async source, no faster than it is read", async () => {
      assert.deepEqual(await pipe(trackedAsync([[1], [], [2]]), merge, collect), [1, 2]);
      let made = 0;
      const handle = iter(merge(repeatWith(async () => [++made])));
      await handle.next();
      await ticks(3);
      assert.ok(made <= 3, `${made} sources`);
    });

    test("closes the others when a source fails, or is none", async () => {
      for (const [bad, expected] of [
        [trackedAsync(3, {}, { failAt: 1, error }), error],
        [5, /TypeError: merge: sources\[1\]/],
      ]) {
        const other = trackedAsync(99);
        await assert.rejects(pipe([other, bad], merge, collect), expected);
        assert.equal(other.counts.closed, 1);
      }
    });

    test("is empty without sources, and refuses endless ones that come all at once", async () => {
      await assert.rejects(pipe(repeat([]), merge, first), /RangeError: merge: source is endless/);
      assert.deepEqual(await pipe([], merge, collect), []);
      await assert.rejects(
        pipe(
          repeatWith(() => []),
          merge,
          first,
        ),
        /RangeError: merge: source is endless/,
      );
    });
  }),
);

describe(
  "withSignal",
  strict((test) => {
    const aborting = () => {
      const controller = new AbortController();
      return { signal: controller.signal, abort: () => controller.abort(error) };
    };

    test("rejects during a pending pull, advance or callback, and closes the source", async () => {
      for (const read of [first, nth(5)]) {
        const { signal, abort } = aborting();
        const [silent, idle] = [stalled(), tracked(9)];
        const results = [silent, pipe(idle, map(never))].map((source) =>
          assert.rejects(pipe(source, withSignal(signal), read), error),
        );
        abort();
        await Promise.all(results);
        assert.deepEqual([silent.closed, idle.counts.closed], [1, 1]);
      }
    });

    test("pulls nothing if it is aborted already", async () => {
      const source = tracked(9);
      await assert.rejects(pipe(source, withSignal(AbortSignal.abort(error)), collect), error);
      assert.deepEqual([source.taken(), source.counts.closed], [0, 1]);
    });

    test("closes the source between pulls, and the next pull rejects", async () => {
      const { signal, abort } = aborting();
      const source = tracked(9, FULL);
      const handle = iter(pipe(source, withSignal(signal), skipLast(1)));
      await handle.next();
      await ticks(abort());
      assert.equal(source.counts.closed, 1);
      await assert.rejects(handle.next(), error);
      assert.deepEqual(source.misuses, []);
    });

    test("leaks nothing when a callback of its source aborts", async () => {
      const { signal, abort } = aborting();
      const part = tracked(9);
      await assert.rejects(
        pipe(
          [1],
          flatMap(() => (abort(), part)),
          withSignal(signal),
          collect,
        ),
        error,
      );
      assert.ok(!part.isOpen());
    });

    test("passes skips and sizes through, and leaves no listener", async () => {
      const { signal } = aborting();
      const source = pipe(trackedAsync(1e12, FULL), withSignal(signal));
      assert.deepEqual(iter(source).sizeHint(), [1e12, 1e12]);
      assert.equal(await pipe(source, nth(1e11)), 1e11);
      assert.equal(await iter(source).advanceBy(Infinity), 1e12);
      assert.deepEqual(await iter(pipe([1], withSignal(signal))).nextChunk(2), [1]);
      assert.equal(getEventListeners(signal, "abort").length, 0);
    });

    test("lets last find the end of pages without reading them all", async () => {
      const fetched = [];
      const fetchPage = async (page) => (fetched.push(page), page < 1000 ? [page] : []);
      const source = fromPages({ pageSize: 1, fetchPage });
      assert.equal(await last(withSignal(new AbortController().signal)(source)), 999);
      assert.ok(fetched.length < 30);
    });

    test("does not look empty after an abort", async () => {
      const controller = new AbortController();
      const handle = iter(withSignal(controller.signal)(trackedAsync(3, FULL)));
      await handle.next();
      controller.abort(error);
      await ticks();
      assert.deepEqual(handle.sizeHint(), [0, Infinity]);
      await assert.rejects(handle.next(), error);
    });

    test("hands a limit on, but not to the source that an abort has closed", async () => {
      const { signal, abort } = aborting();
      const hints = [];
      const hearing = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), [LIMIT_HINT]: (n) => hints.push(n) }) };
      const handle = iter(pipe(hearing, withSignal(signal)));
      handle[LIMIT_HINT](3);
      await handle.next();
      await ticks(abort());
      handle[LIMIT_HINT](2);
      assert.deepEqual(hints, [3]);
      await assert.rejects(handle.next(), error);
    });

    test("closes its source once if return() follows the abort at once", async () => {
      const [controller, source] = [new AbortController(), trackedAsync(3)];
      const [left, right] = tee(2)(source);
      const handle = iter(withSignal(controller.signal)(left));
      await handle.next();
      controller.abort(error);
      await handle.return();
      assert.deepEqual(await collect(right), [0, 1, 2]);
    });

    test("refuses what is no signal", () => {
      for (const bad of [undefined, new AbortController(), new EventTarget()])
        assert.throws(() => withSignal(bad), /TypeError: withSignal: signal must be/);
    });
  }),
);
