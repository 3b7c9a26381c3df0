import assert from "node:assert/strict";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { range } from "stridewise";
import {
  collect,
  cycle,
  first,
  fromPages,
  iter,
  map,
  pipe,
  prefetch,
  stepBy,
  take,
  withSignal,
} from "stridewise/async";
import { fetchRows, serveRows } from "../../examples/pagedApi.js";
import { describe } from "../support/describe.js";
import { never, strict, ticks } from "./timing.js";

const DONE = { value: undefined, done: true };

function webStream(chunks, { stalls = false, error } = {}) {
  const state = { cancelled: 0 };
  const pull = (controller) => {
    if (chunks.length > 0) return controller.enqueue(chunks.shift());
    if (error) throw error;
    return stalls ? never() : controller.close();
  };
  state.stream = new ReadableStream({ pull, cancel: () => void state.cancelled++ }, { highWaterMark: 0 });
  return state;
}

async function withApi(intercept, body) {
  const api = await serveRows(1050, 100, intercept);
  const rows = (total, signal) =>
    fromPages({ pageSize: 100, total, fetchPage: (page) => fetchRows(api.url, page, signal) });
  await body(rows, api.log).finally(api.close);
}

const ids = map((row) => row.id);

describe(
  "async generators",
  strict((test) => {
    test("an early exit waits for the generator's cleanup", async () => {
      let cleaned = false;
      async function* numbers() {
        try {
          yield* range(9);
        } finally {
          await ticks(2);
          cleaned = true;
        }
      }
      assert.deepEqual(await pipe(numbers(), stepBy(2), take(2), collect), [0, 2]);
      assert.ok(cleaned);
    });

    test("return() does not wait behind a stalled next(), and the cleanup runs when that is over", async () => {
      let release;
      let cleaned = false;
      async function* slow() {
        try {
          yield await new Promise((resolve) => (release = resolve));
        } finally {
          cleaned = true;
        }
      }
      const handle = iter(slow());
      assert.deepEqual(await Promise.all([handle.next(), handle.next(), handle.return()]), [DONE, DONE, DONE]);
      release();
      await ticks();
      assert.ok(cleaned);
    });
  }),
);

describe(
  "Node streams",
  strict((test) => {
    test("a Readable is destroyed on an early exit, and its error comes through", async () => {
      const readable = Readable.from(range(100));
      assert.deepEqual(await pipe(readable, stepBy(10), take(2), collect), [0, 10]);
      assert.ok(readable.destroyed);
      const error = new Error("disk");
      await assert.rejects(
        collect(
          new Readable({
            read() {
              this.destroy(error);
            },
          }),
        ),
        error,
      );
    });

    test("a Readable is destroyed during a stalled read, and when it was never read", async () => {
      const [silent, unread] = [new PassThrough(), new PassThrough()];
      await assert.rejects(pipe(silent, withSignal(AbortSignal.timeout(5)), collect), { name: "TimeoutError" });
      await pipe(unread, take(0), collect);
      assert.deepEqual([silent.destroyed, unread.destroyed], [true, true]);
    });

    test("readline gives its lines", async () => {
      const lines = createInterface({ input: Readable.from(["a\nb", "b\nc\nd\n", "e"]) });
      assert.deepEqual(await pipe(lines, stepBy(2), collect), ["a", "c", "e"]);
    });

    test("cycle knows that a stream can be read only once", async () => {
      for (const source of [Readable.from([1, 2]), webStream([1, 2]).stream]) {
        assert.deepEqual(await pipe(source, cycle, take(5), collect), [1, 2, 1, 2, 1]);
      }
    });

    test("a pipeline feeds Readable.from and for await, and their early exit reaches its source", async () => {
      assert.deepEqual(await Readable.from(pipe(range(5), stepBy(2))).toArray(), [0, 2, 4]);
      for (const wrap of [(items) => items, Readable.from]) {
        const state = webStream([1], { stalls: true });
        for await (const item of wrap(
          pipe(
            state.stream,
            map(async (x) => x * 2),
          ),
        )) {
          assert.equal(item, 2);
          break;
        }
        await ticks(2);
        assert.equal(state.cancelled, 1);
      }
    });
  }),
);

describe(
  "web streams",
  strict((test) => {
    test("the lock is released at the end, after an error and on an early exit, which alone cancels", async () => {
      const error = new Error("network");
      const states = [webStream([1, 2]), webStream([1], { error }), webStream([1, 2])];
      assert.deepEqual(await collect(states[0].stream), [1, 2]);
      await assert.rejects(collect(states[1].stream), error);
      assert.equal(await first(states[2].stream), 1);
      assert.deepEqual(
        states.map(({ stream }) => stream.locked),
        [false, false, false],
      );
      assert.deepEqual(
        states.map(({ cancelled }) => cancelled),
        [0, 0, 1],
      );
    });

    test("a stream is cancelled during a pending read", async () => {
      const state = webStream([1], { stalls: true });
      assert.equal(await pipe(state.stream, prefetch(3), first), 1);
      assert.deepEqual([state.cancelled, state.stream.locked], [1, false]);
    });

    test("a stream that is not async iterable will do", async () => {
      const { stream } = webStream([1, 2]);
      assert.deepEqual(await collect(Object.assign(stream, { [Symbol.asyncIterator]: undefined })), [1, 2]);
    });
  }),
);

describe(
  "a paged HTTP API",
  strict((test) => {
    test("is asked only for the pages that give an item", () =>
      withApi(undefined, async (rows, log) => {
        for (const total of [1050, undefined])
          assert.deepEqual(await pipe(rows(total), stepBy(500), ids, collect), [0, 500, 1000]);
        // Without a total, the source also fetches page 9: only if that is full is the short page 10 the last.
        assert.deepEqual(log, [0, 5, 10, 0, 5, 10, 9]);
      }));

    test("fails at a page that fails, but not if that is passed over", () => {
      const intercept = (page, response) => page === 3 && !!response.writeHead(500).end();
      return withApi(intercept, async (rows, log) => {
        assert.deepEqual(await pipe(rows(1050), stepBy(400), ids, collect), [0, 400, 800]);
        await assert.rejects(pipe(rows(1050), stepBy(300), collect), /page 3: HTTP 500/);
        assert.deepEqual(log, [0, 4, 8, 0, 3]);
      });
    });

    test("is left in mid-request on an abort", () => {
      const controller = new AbortController();
      const reason = new Error("enough");
      let hungUp;
      function intercept(page, response) {
        if (page !== 5) return false;
        hungUp = new Promise((resolve) => response.on("close", resolve));
        controller.abort(reason);
        return true;
      }
      return withApi(intercept, async (rows, log) => {
        const { signal } = controller;
        await assert.rejects(pipe(rows(1050, signal), stepBy(500), withSignal(signal), collect), reason);
        await hungUp;
        assert.deepEqual(log, [0, 5]);
      });
    });
  }),
);
