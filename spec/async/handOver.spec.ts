import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import * as sync from "stridewise";
import * as lib from "stridewise/async";
import { describe } from "../support/describe.js";
import { strict, ticks } from "./timing.js";

const { collect, concat, count, flatten, pipe } = lib;

describe(
  "a readline interface that has to wait",
  strict((test) => {
    const linesOf = (size) =>
      createInterface({ input: Readable.from(Array.from({ length: size }, (_, at) => `${at}\n`)) });
    const slow = (items) => lib.map((item) => ticks(3).then(() => item))(items);

    for (const [name, read] of Object.entries({
      concat: (size) => concat(linesOf(size), linesOf(size)),
      chain: (size) => pipe(linesOf(size), lib.chain(linesOf(size))),
      flatten: (size) => flatten([linesOf(size), linesOf(size)]),
      "flatten of promises": (size) => flatten([size, size].map(async (each) => linesOf(each))),
      "a pipeline as a part": (size) => concat(linesOf(size), lib.map(Number)(linesOf(size))),
      prefetch: (size) => pipe([size, size], lib.map(linesOf), lib.prefetch(2), slow, flatten),
    })) {
      test(`keeps its lines: ${name}`, async () => {
        // A readline interface pauses when it has over 1,024 unread lines, so test a size on each side of that.
        for (const size of [3, 3000]) {
          const lines = read(size);
          await ticks(3);
          assert.deepEqual(await pipe(lines, lib.map(Number), collect), [...sync.range(size), ...sync.range(size)]);
          assert.equal(await count(read(size)), 2 * size);
        }
      });
    }

    test("is left alone by sizeHint and isReusable", async () => {
      const lines = linesOf(3000);
      assert.deepEqual([lib.sizeHint(lines), lib.isReusable(lines)], [[0, Infinity], false]);
      assert.equal(lines.listenerCount("line"), 0);
      await once(lines, "close");
    });
  }),
);

describe(
  "a promise that rejects before its turn",
  strict((test) => {
    const error = new Error("early");
    const slow = () => ticks(3).then(() => 1);
    const early = () => Promise.reject(error);

    for (const [name, make] of Object.entries({
      "an array": () => [slow(), early()],
      "a Set": () => new Set([slow(), early()]),
      "an array that starts with a value": () => lib.map(slow)([1, early()]),
      "a later part": () => concat([slow()], [early()]),
      zip: () => lib.zip([early()])([slow()]),
      "a sync pipeline": () => sync.pipe([slow()], sync.chain([early()]), sync.take(2)),
      "a part of flatten": () => flatten([[slow()], [early()]]),
      "a part of a sync flatten": () => sync.flatten([[slow()], [early()]]),
      "a promised part": () => flatten([[slow()], early()]),
      "a part of flatMap": () => lib.flatMap(() => [slow(), early()])([0]),
      "a handle": () => lib.iter([slow(), early()]),
    })) {
      test(`rejects the pipeline: ${name}`, () => assert.rejects(collect(make()), error));
    }

    test("rejects a pipeline that is read later", async () => {
      const items = lib.enumerate([early()]);
      await ticks(2);
      await assert.rejects(collect(items), error);
    });

    test("is ignored if it is never awaited", async () => {
      assert.equal(await lib.first([slow(), early()]), 1);
      assert.deepEqual(await pipe([early(), slow()], lib.skip(1), collect), [1]);
    });

    test("is found in a long array that has changed since its last use", async () => {
      const items = Array(1000).fill(0);
      assert.equal(await count(items), 1000);
      items.splice(0, 2, slow(), early());
      await assert.rejects(collect(items), error);
    });

    test("is looked for once in a long array", async () => {
      let reads = 0;
      const items = Object.defineProperty(Array(1000).fill(0), 500, { get: () => reads++ });
      for (let index = 0; index < 5; index++) await lib.nth(index)(items);
      assert.equal(reads, 1);
    });

    test("is found in a Set behind a proxy, as Vue makes it", async () => {
      const get = (set, key) => (typeof set[key] === "function" ? set[key].bind(set) : set[key]);
      await assert.rejects(collect(new Proxy(new Set([slow(), early()]), { get })), error);
    });

    test("is not started if it is lazy", async () => {
      let started = 0;
      class Lazy extends Promise {
        static get [Symbol.species]() {
          return Promise;
        }
        then(...handlers) {
          started++;
          return super.then(...handlers);
        }
      }
      assert.equal(await lib.first(flatten([[1, Lazy.resolve(2)], Lazy.resolve([3])])), 1);
      assert.equal(started, 0);
    });
  }),
);

describe(
  "a stream that fails while it waits inside an object",
  strict((test) => {
    const error = new Error("broken");
    const open = (path) => (path === "bad" ? new PassThrough().destroy(error) : lib.onceWith(() => ticks(3)));
    class Job {
      constructor(path) {
        Object.assign(this, { path, stream: open(path) });
      }
    }
    const job = (path) => ({ path, stream: open(path) });

    for (const [name, steps] of Object.entries({
      mapConcurrent: [lib.mapConcurrent(2, job)],
      "mapConcurrent, awaited": [lib.mapConcurrent(2, async (path) => job(path))],
      prefetch: [lib.map(job), lib.prefetch(2)],
      chunks: [lib.map(job), lib.chunks(2), flatten],
      "an instance of a class": [lib.mapConcurrent(2, (path) => new Job(path))],
      "a tuple": [lib.map(job), lib.enumerate, lib.prefetch(2), lib.map(([, item]) => item)],
    })) {
      test(`rejects the pipeline: ${name}`, () =>
        assert.rejects(
          pipe(
            ["good", "bad"],
            ...steps,
            lib.flatMap(({ stream }) => stream),
            collect,
          ),
          error,
        ));
    }

    test("leaves an emitter that is no stream its own errors", async () => {
      const emitter = new EventEmitter();
      await pipe([{ emitter }], lib.prefetch(2), collect);
      await pipe(
        [emitter],
        lib.map(() => []),
        flatten,
        collect,
      );
      assert.equal(emitter.listenerCount("error"), 0);
    });

    test("runs no getter", async () => {
      const item = Object.defineProperty({}, "stream", { enumerable: true, get: () => assert.fail("getter") });
      assert.equal(await pipe([item, Object.create(item)], lib.prefetch(2), count), 2);
    });
  }),
);
