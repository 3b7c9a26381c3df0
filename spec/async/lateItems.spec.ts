import assert from "node:assert/strict";
import { PassThrough, Readable } from "node:stream";
import * as lib from "stridewise/async";
import { describe } from "../support/describe.js";
import { tracked } from "../support/tracked.js";
import { strict, ticks } from "./timing.js";

const { byRef, collect, first, pipe, timeout, withSignal } = lib;

const HANDLES = {
  iter: lib.iter,
  peekable: lib.peekable,
  merger: (source) => lib.merger([source]),
  tee: (source) => lib.tee(1)(source)[0],
  "a pipeline's iterator": (source) => lib.map(Number)(source)[Symbol.asyncIterator](),
};

/** Ways to abandon a pending pull of `handle`. */
const EXITS = {
  timeout: (handle) => assert.rejects(pipe(handle, byRef, timeout(1), first), { name: "TimeoutError" }),
  withSignal: (handle) => assert.rejects(pipe(handle, byRef, withSignal(AbortSignal.timeout(1)), collect)),
  merge: async (handle) => assert.equal(await first(lib.merge([byRef(handle), [0]])), 0),
  async return(handle) {
    const reader = pipe(handle, byRef, lib.prefetch(2), lib.iter);
    const pending = reader.next();
    await reader.return();
    assert.ok((await pending).done);
  },
};

const silent = () => new PassThrough({ objectMode: true });
function finish(stream, ...items) {
  for (const item of items) stream.write(item);
  stream.end();
}

describe(
  "an item that comes after its pipeline has let go of a lent handle",
  strict((test) => {
    for (const [kind, open] of Object.entries(HANDLES)) {
      for (const [name, exit] of Object.entries(EXITS)) {
        test(`is the handle's next: ${kind}, ${name}`, async () => {
          const stream = silent();
          const handle = open(stream);
          for (let round = 0; round < 3; round++) await exit(handle);
          const next = handle.next();
          finish(stream, 1, 2, 3);
          assert.deepEqual([(await next).value, await first(byRef(handle)), await collect(handle)], [1, 2, [3]]);
        });
      }

      test(`is kept however near to the closing it comes, and so is an error: ${kind}`, async () => {
        for (const fails of [false, true]) {
          for (let delay = 0; delay < 30; delay++) {
            let settle;
            const late = new Promise((resolve, reject) => (settle = fails ? reject : resolve));
            const handle = open([late, 2]);
            const controller = new AbortController();
            const outcome = pipe(handle, byRef, withSignal(controller.signal), first).catch((error) =>
              error === "abort" ? [] : `error ${error}`,
            );
            settle(1);
            for (let left = delay; left > 0; left--) await undefined;
            controller.abort("abort");
            const seen = [await outcome, await collect(handle).catch((error) => `error ${error}`)].flat();
            assert.deepEqual(seen, fails ? ["error 1"] : [1, 2], `after ${delay} promises`);
          }
        }
      });

      test(`is kept by chunksTimeout while its reader is busy: ${kind}`, async () => {
        const stream = silent();
        const handle = open(stream);
        stream.write(1);
        for await (const chunk of pipe(handle, byRef, lib.chunksTimeout(5, 1))) {
          assert.deepEqual(chunk, [1]);
          finish(stream, 2, 3);
          await ticks(3);
          break;
        }
        assert.deepEqual(await collect(handle), [2, 3]);
      });
    }

    test("starts the next array of a chunksTimeout that reads on", async () => {
      const stream = silent();
      const chunks = pipe(lib.iter(stream), byRef, lib.chunksTimeout(5, 1), lib.iter);
      stream.write(1);
      assert.deepEqual(await chunks.nth(0), [1]);
      finish(stream, 2);
      await ticks(3);
      assert.deepEqual(await collect(chunks), [[2]]);
    });

    test("is not swallowed by a count or a skip that pulls", async () => {
      for (const read of [lib.count, lib.consume, lib.nth(1)]) {
        const stream = silent();
        const handle = lib.iter(stream);
        await assert.rejects(pipe(handle, byRef, timeout(1), read), { name: "TimeoutError" });
        finish(stream, 1, 2, 3);
        assert.deepEqual(await collect(handle), [1, 2, 3]);
      }
    });

    test("counts in the handle's size, skips and position", async () => {
      let settle;
      const handle = lib.peekable([new Promise((resolve) => (settle = resolve)), 2, 3]);
      await EXITS.timeout(handle);
      settle(1);
      assert.deepEqual([await handle.peek(), handle.position(), handle.sizeHint()], [1, 0, [3, 3]]);
      assert.deepEqual([await handle.nth(1), handle.position()], [2, 2]);
    });

    test("keeps its place in a merger that gets another source", async () => {
      const stream = silent();
      const handle = lib.merger([stream]);
      await EXITS.timeout(handle);
      finish(stream, 5);
      await handle.add([1, 9]);
      assert.deepEqual(await collect(handle), [1, 5, 9]);
    });

    test("does not keep the handle from closing its source", async () => {
      const source = tracked([new Promise(() => {})]);
      const handle = lib.iter(source);
      await EXITS.timeout(handle);
      await handle.return();
      assert.deepEqual([source.counts.closed, await collect(handle)], [1, []]);
    });
  }),
);

describe("a late item of an iterator or a stream that is lent without a handle", (test) => {
  const KINDS = {
    "a generator": async function* (promises) {
      for (const promise of promises) yield await promise;
    },
    "an iterator of promises": (promises) => promises.values(),
    "a Node stream": (promises) => Readable.from(promises),
    "a web stream": (promises) =>
      new ReadableStream({
        async start(controller) {
          for (const promise of promises) controller.enqueue(await promise);
          controller.close();
        },
      }),
  };
  for (const [kind, make] of Object.entries(KINDS)) {
    test(`goes to the next pipeline over ${kind}`, async () => {
      const settlers = [];
      const source = make([1, 2, 3].map(() => new Promise((resolve) => settlers.push(resolve))));
      const timesOut = () =>
        assert.rejects(lib.pipe(source, lib.byRef, lib.timeout(1), lib.first), { name: "TimeoutError" });
      await timesOut();
      await timesOut();
      settlers[0]("a");
      assert.equal(await lib.first(lib.byRef(source)), "a");
      await timesOut();
      settlers[1]("b");
      settlers[2]("c");
      assert.deepEqual(await lib.collect(source), ["b", "c"]);
    });
  }
});
