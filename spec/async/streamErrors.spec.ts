import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer, request } from "node:http";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import * as lib from "stridewise/async";
import { describe } from "../support/describe.js";
import { strict, ticks } from "./timing.js";

const { collect, first, pipe, withSignal } = lib;

/** A stream that fails to open. If nothing listens for its `error` event, that ends the test run. */
const missing = () => createReadStream(new URL("no such file", import.meta.url));
const closed = (stream) => new Promise((resolve) => stream.once("close", resolve));

/** Yields one item, after `stream` has failed. */
async function* after(stream) {
  if (!stream.closed) await closed(stream);
  yield "a";
}

const READERS = {
  zip: (early, late) => collect(lib.zip(late)(early)),
  zipLongest: (early, late) => collect(lib.zipLongest(late)(early)),
  interleave: (early, late) => collect(lib.interleave(late)(early)),
  zipExact: (early, late) => collect(lib.zipExact(late)(early)),
  joinSorted: (early, late) => collect(lib.joinSorted(late, String, String)(early)),
  pickAt: (early, late) => collect(lib.concat(early, lib.pickAt(late)([1]))),
  merge: (early, late) => collect(lib.concat(early, lib.merge([late]))),
  chain: (early, late) => collect(lib.chain(late)(early)),
  concat: (early, late) => collect(lib.concat(early, late)),
  cartesianProduct: (early, late) => collect(lib.cartesianProduct(early, late)),
  eq: (early, late) => lib.eq(late)(early),
  flatten: (early, late) => collect(lib.flatten([early, late])),
  "flatten of a Set": (early, late) => collect(lib.flatten(new Set([early, late]))),
  "flatten behind a stage": (early, late) => pipe([early, late], lib.take(2), lib.flatten, collect),
  "flatten twice": (early, late) => pipe([[early], [late]], lib.flatten, lib.flatten, collect),
  mergeSorted: (early, late) => collect(lib.mergeSorted([early, late])),
  merger: (early, late) => collect(lib.merger([early, late])),
};

describe(
  "a Node stream that fails before it is read",
  strict((test) => {
    for (const [name, read] of Object.entries(READERS)) {
      test(`rejects ${name}`, async () => {
        const late = missing();
        await assert.rejects(read(after(late), late), { code: "ENOENT" });
      });
    }

    test("rejects a pipeline or a handle that is read later", async () => {
      const tee = (stream) => lib.tee(2)(stream)[0];
      for (const wrap of [lib.map(String), lib.enumerate, lib.iter, lib.peekable, lib.memoize, tee]) {
        const stream = missing();
        const items = wrap(stream);
        await closed(stream);
        await assert.rejects(collect(items), { code: "ENOENT" });
      }
    });

    test("does no harm if it is never reached, or closed unread", async () => {
      for (const combine of [lib.chain, lib.zip]) {
        const stream = missing();
        const done = closed(stream);
        assert.deepEqual(await pipe([1], combine(stream), lib.take(0), collect), []);
        await done;
      }
    });

    test("rejects also if it only emits the error, as readline does", async () => {
      const input = missing();
      const lines = createInterface({ input });
      await assert.rejects(collect(lib.concat(after(input), lines)), { code: "ENOENT" });

      const [stream, error] = [new PassThrough(), new Error("legacy")];
      const items = lib.enumerate(stream);
      stream.emit("error", error);
      await assert.rejects(collect(items), error);
      assert.ok(stream.destroyed);
    });

    test("leaves an error that its owner listens for to the owner, and is listened to once", async () => {
      const stream = new PassThrough({ objectMode: true }).on("error", () => {});
      const items = Array.from({ length: 20 }, () => lib.enumerate(stream));
      assert.equal(stream.listenerCount("error"), 2);
      stream.emit("error", new Error("handled"));
      stream.write("a");
      assert.deepEqual(await first(items[0]), [0, "a"]);
    });
  }),
);

/** Stages that buffer their items, so an item that is a stream can fail before it is read. */
const HOLDERS = {
  mapConcurrent: (open) => [lib.mapConcurrent(4, open)],
  "mapConcurrent, awaited": (open) => [lib.mapConcurrent(4, async (index) => open(index))],
  "mapConcurrent, in a tuple": (open) => [
    lib.mapConcurrent(4, async (index) => [open(index), index]),
    lib.map(([part]) => part),
  ],
  "prefetch, after enumerate": (open) => [lib.map(open), lib.enumerate, lib.prefetch(4), lib.map(([, part]) => part)],
  prefetch: (open) => [lib.map(open), lib.prefetch(4)],
  flatMapConcurrent: (open) => [lib.flatMapConcurrent(4, (index) => [open(index)])],
  merge: (open) => [lib.map((index) => [open(index)]), lib.merge],
  chunksTimeout: (open) => [lib.map(open), lib.chunksTimeout(4, 1e6), lib.flatten],
  chunks: (open) => [lib.map(open), lib.chunks(4), lib.flatten],
  sortedBy: (open) => [lib.map(open), lib.sortedBy(() => 0)],
  skipLast: (open) => [lib.map(open), lib.chain([[]].values()), lib.skipLast(1)],
  takeLast: (open) => [lib.map(open), lib.filter(Boolean), lib.takeLast(2)],
  withPosition: (open) => [lib.map(open), lib.withPosition, lib.map(([, part]) => part)],
  chunkBy: (open) => [lib.map(open), lib.chunkBy(Object), lib.flatMap(([, run]) => run)],
  peekable: (open) => [lib.map(open), lib.peekable, (handle) => (void handle.peekNth(1), handle)],
  tee: (open) => [lib.map(open), lib.tee(2), ([fast, slow]) => (void lib.consume(fast), slow)],
  memoize: (open) => [lib.map(open), lib.memoize, (kept) => (void lib.consume(kept), kept)],
};

describe(
  "a Node stream that fails while it waits inside a stage",
  strict((test) => {
    /** Makes two parts. The first ends only after the second has failed. */
    function twoParts() {
      let onMade;
      const made = new Promise((resolve) => (onMade = resolve));
      const early = (async function* () {
        yield* after((await made).stream);
      })();
      return (index) => {
        if (index === 0) return early;
        const stream = missing();
        onMade({ stream });
        return stream;
      };
    }

    for (const [name, hold] of Object.entries(HOLDERS)) {
      test(`rejects the pipeline: ${name}`, () =>
        assert.rejects(pipe([0, 1], ...hold(twoParts()), lib.flatten, collect), { code: "ENOENT" }));
    }

    const late = () => lib.map(() => ticks(2))([0, 1]);
    for (const [name, steps] of Object.entries({
      rateLimit: [lib.rateLimit(1, 20)],
      intersperseWith: [lib.intersperseWith(() => ticks(2).then(() => []))],
      zip: [lib.zip(late()), lib.map(([part]) => part)],
      zipLongest: [lib.zipLongest(late()), lib.map(([part]) => part)],
    })) {
      test(`rejects the pipeline: ${name}`, async () => {
        const parts = lib.map((index) => (index === 0 ? [] : new PassThrough().destroy(new Error("broken"))));
        await assert.rejects(pipe([0, 1], parts, ...steps, lib.flatten, collect), /broken/);
      });
    }

    test("does no harm if it comes after an early exit", async () => {
      for (const read of [
        (open) => pipe([0, 1], lib.mapConcurrent(2, open)),
        (open) => pipe([0, 1], lib.map(open), lib.prefetch(2)),
        (open) =>
          lib.prefetch(2)(
            (async function* () {
              yield* [0, open(1)];
            })(),
          ),
      ]) {
        let release;
        const late = new Promise((resolve) => (release = resolve)).then(missing);
        assert.equal(await first(read((index) => index && late)), 0);
        release();
        await closed(await late);
      }
    });

    test("is heard of as usual if it has not had to wait, or is no stream", async () => {
      const [stream, emitter] = [new PassThrough(), new EventEmitter()];
      await pipe([stream], lib.map(Object), collect);
      await pipe([emitter], lib.prefetch(2), collect);
      assert.deepEqual([stream.listenerCount("error"), emitter.listenerCount("error")], [0, 0]);
    });
  }),
);

describe(
  "giving up on a body",
  strict((test) => {
    test("leaves a server able to answer the request", async () => {
      for (const signalOf of [() => AbortSignal.timeout(10), () => AbortSignal.abort()]) {
        const server = createServer((req, res) =>
          pipe(req, withSignal(signalOf()), collect).catch(() => res.writeHead(408).end()),
        );
        await once(server.listen(0, "127.0.0.1"), "listening");
        const client = request({ host: "127.0.0.1", port: server.address().port, method: "POST" });
        try {
          client.write("never finished");
          const [response] = await once(client, "response");
          assert.equal(response.statusCode, 408);
        } finally {
          client.destroy();
          server.close().closeAllConnections();
        }
      }
    });

    test("does not wait for the clone of a Response, which can still be read", async () => {
      const reason = new Error("enough");
      const controller = new AbortController();
      const response = new Response(new ReadableStream({ pull: (sink) => sink.enqueue(new Uint8Array([7])) }));
      const clone = response.clone();
      const aborting = lib.forEach(() => (controller.abort(reason), ticks()));
      await assert.rejects(pipe(response.body, withSignal(controller.signal), aborting), reason);
      const spare = clone.clone();
      assert.deepEqual([...(await first(clone.body))], [7]);
      assert.deepEqual([...(await first(spare.body))], [7]);
    });

    test("waits for a web stream's own clean-up, and reports its failure", async () => {
      const error = new Error("cancel");
      const cancel = () => ticks(3).then(() => Promise.reject(error));
      await assert.rejects(first(new ReadableStream({ pull: (sink) => sink.enqueue(1), cancel })), error);
    });
  }),
);
