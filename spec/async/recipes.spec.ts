// The docs tests run each recipe to its end. These tests exit early from the recipes that hold a resource.
import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import * as lib from "stridewise/async";
import { describe } from "../support/describe.js";
import { timersLeftBy } from "../support/timersLeftBy.js";
import { tracked } from "../support/tracked.js";
import { never, strict, ticks } from "./timing.js";

const { collect, first, pipe } = lib;

const GOOD = new URL("../../package-lock.json", import.meta.url);
const MISSING = new URL("no such file", import.meta.url);

/** Runs `use` with a function that opens files, and waits until each of those is closed. */
async function withFiles(use) {
  const closings = [];
  await use((path, options) => {
    const stream = createReadStream(path, { highWaterMark: 64, ...options });
    closings.push(new Promise((resolve) => stream.once("close", resolve)));
    return stream;
  });
  return (await Promise.all(closings)).length;
}

describe(
  "the async manual's recipes, on an early exit",
  strict((test) => {
    test("concat of streams closes the one that it reads, and survives one that fails unread", () =>
      withFiles(async (open) => assert.equal((await first(lib.concat(open(GOOD), open(MISSING)))).length, 64)));

    test("flatMap opens no file that it does not reach", async () => {
      const opened = await withFiles(async (open) => {
        const linesOf = (path) => pipe(open(path), lib.splitLines());
        assert.equal(await pipe([GOOD, MISSING], lib.flatMap(linesOf), first), "{");
      });
      assert.equal(opened, 1);
    });

    test("mapConcurrent's signal closes the streams that are dropped", async () => {
      const opened = await withFiles(async (open) => {
        const opening = lib.mapConcurrent(3, (path, signal) => open(path, { signal }));
        assert.equal((await pipe([GOOD, GOOD, MISSING], opening, lib.flatten, first)).length, 64);
      });
      assert.equal(opened, 3);
    });

    test("a stream that is read in several goes keeps its rest", async () => {
      const handle = lib.iter(Readable.from("abc".split("")));
      assert.deepEqual([await first(lib.byRef(handle)), await collect(handle)], ["a", ["b", "c"]]);
      const web = ReadableStream.from("abc".split(""));
      assert.deepEqual([await first(web.values({ preventCancel: true })), await collect(web)], ["a", ["b", "c"]]);
    });

    test("a source that reconnects closes its latest connection, and makes no other", async () => {
      const connections = [];
      function live() {
        connections.push(tracked(9, {}, { failAt: 2 }));
        return lib.catchError(() => ticks().then(live))(connections.at(-1));
      }
      assert.equal(await pipe(live(), lib.nth(4)), 0);
      await ticks(3);
      assert.deepEqual(
        connections.map(({ counts }) => counts.closed),
        [0, 0, 1],
      );
    });

    test("the stages that keep time leave no timer, listener or open source", async () => {
      const source = tracked([1, 2, 3, never()]);
      const { signal } = new AbortController();
      const steps = [lib.timeout(1e6), lib.withSignal(signal), lib.chunksTimeout(2, 1e6), lib.rateLimit(1, 1e6)];
      const timers = await timersLeftBy(async () => {
        assert.deepEqual(
          await pipe(
            source,
            ...steps,
            lib.mapConcurrent(2, async (batch) => batch),
            first,
          ),
          [1, 2],
        );
        assert.deepEqual([getEventListeners(signal, "abort").length, source.isOpen()], [0, false]);
      });
      assert.deepEqual(timers, []);
    });
  }),
);
