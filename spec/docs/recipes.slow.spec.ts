import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { createWriteStream, readFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { range, rangeFrom } from "stridewise";
import { collect, concat, count, first, fromFn, inspect, map, onClose, pipe, take } from "stridewise/async";
import { fromRoot } from "../../scripts/files.ts";
import { never, strict, ticks } from "../async/timing.js";
import { descriptorsOf, fileWith, freshPath } from "../files/support.js";
import { describe } from "../support/describe.js";
import { recipe } from "./recipe.js";
import { runSnippet } from "./runSnippet.js";
import { openSampleFiles } from "./sampleFiles.js";
import { blocksIn, CLAIM } from "./snippets.js";
import { withServer } from "./withServer.js";

async function eventually(holds) {
  for (let tries = 0; tries < 2000 && !holds(); tries++) await setTimeout(5);
  assert.ok(holds(), String(holds));
}

/** A source that counts its pulls, and notes that it is closed. */
function watched(items) {
  const seen = { pulled: 0, isClosed: false };
  const source = pipe(
    items,
    inspect(() => seen.pulled++),
    onClose(() => (seen.isClosed = true)),
  );
  return { seen, source };
}

const stallingAfter = (...items) => concat(items, fromFn(never));

describe(
  "a recipe that collects, with an early exit in its place",
  strict((test) => {
    const blocks = blocksIn(readFileSync(fromRoot("docs/recipes.md"), "utf8"));
    for (const { line, code } of blocks.filter(({ code }) => /^import .*\b(collect|forEach)\b/m.test(code))) {
      test(`docs/recipes.md:${line}`, async () => {
        const unclaimed = code.replaceAll(new RegExp(`${CLAIM.source}.*`, "g"), "");
        await runSnippet(unclaimed.replace(/\bcollect\b/, "first as collect").replace(/\bforEach\b/, "any as forEach"));
        assert.deepEqual(await openSampleFiles(), []);
      });
    }
  }),
);

describe(
  "the recipe for an emitter",
  strict((test) => {
    async function read(consumer, ...events) {
      const emitter = new EventEmitter();
      const source = (await recipe("messages")).messages(emitter);
      for (const event of events) emitter.emit(...event);
      const result = await consumer(source).catch(String);
      assert.deepEqual(emitter.eventNames(), []);
      return result;
    }

    test("ends at close, at an error and at an early exit, and leaves no listener", async () => {
      const [a, b] = ["a", "b"].map((text) => ["message", text]);
      assert.deepEqual(await read(collect, a, b, ["close"]), ["a", "b"]);
      assert.equal(await read(collect, a, ["error", new Error("lost")]), "Error: lost");
      assert.equal(await read(first, a, b), "a");
    });
  }),
);

describe(
  "the recipe for server-sent events",
  strict((test) => {
    const TEXT = Buffer.from(": hello\r\n\r\nevent: price\r\ndata: 5 €\r\ndata: net\r\n\r\nid: 2\ndata: b\n\n");

    test("gives whole events, wherever the bytes are cut", () =>
      withServer(
        (_, response) => {
          const cut = TEXT.indexOf("€") + 1;
          response.write(TEXT.subarray(0, cut), () => response.end(TEXT.subarray(cut)));
        },
        async ({ url }) => {
          const events = await collect((await recipe("serverEvents")).serverEvents(url));
          assert.deepEqual(
            events.map(({ event, id, data }) => [event, id, data]),
            [
              ["price", undefined, "5 €\nnet"],
              [undefined, "2", "b"],
            ],
          );
        },
      ));

    test("hangs up on a silent server at an early exit, and rejects a refusal", () => {
      let hangUp;
      return withServer(
        (_, response) => {
          if (hangUp) return 503;
          hangUp = once(response, "close");
          response.write(TEXT);
        },
        async ({ url }) => {
          const events = (await recipe("serverEvents")).serverEvents(url);
          assert.equal((await first(events)).event, "price");
          await hangUp;
          await assert.rejects(first(events), /HTTP 503/);
        },
      );
    });
  }),
);

describe(
  "the recipe for CSV",
  strict((test) => {
    const rowsOf = async (path) => (await recipe("csvRows")).csvRows(path);
    const LONG = `\ufeffid,note\r\n1,"a, ""b""\nc"\r\n${"2,d\r\n".repeat(50_000)}`;

    test("reads quoted fields, and closes the file at the end and at an early exit", async () => {
      const path = fileWith(LONG);
      const rows = await rowsOf(path);
      assert.deepEqual(await first(rows), { id: "1", note: 'a, "b"\nc' });
      await eventually(() => descriptorsOf(path) === 0);
      assert.equal(await count(rows), 50_001);
      await eventually(() => descriptorsOf(path) === 0);
    });

    test("rejects a missing file and a broken one", async () => {
      await assert.rejects(count(await rowsOf(freshPath())), { code: "ENOENT" });
      await assert.rejects(count(await rowsOf(fileWith('id\n"1'))), { code: "CSV_QUOTE_NOT_CLOSED" });
    });
  }),
);

describe(
  "the recipe for a file or a response",
  strict((test) => {
    const write = async (rows, target) => (await recipe("writeJsonLines")).writeJsonLines(rows, target);

    test("writes a file, also of the first few rows, and closes the source if it cannot", async () => {
      const path = freshPath();
      await write(pipe(rangeFrom(0), take(3)), createWriteStream(path));
      assert.equal(readFileSync(path, "utf8"), "0\n1\n2\n");
      const { seen, source } = watched(rangeFrom(0));
      // Nothing may be awaited between making a stream that will fail and listening to it.
      const { writeJsonLines } = await recipe("writeJsonLines");
      await assert.rejects(writeJsonLines(source, createWriteStream(join(path, "below"))), { code: "ENOTDIR" });
      await eventually(() => seen.isClosed);
    });

    test("pulls no faster than the target takes", async () => {
      const { seen, source } = watched(rangeFrom(0));
      const stuck = new Writable({ highWaterMark: 1, write() {} });
      const writing = write(source, stuck);
      await eventually(() => seen.pulled > 0);
      await ticks(20);
      assert.ok(seen.pulled <= 20, `${seen.pulled} rows`);
      stuck.destroy();
      await assert.rejects(writing, { code: "ERR_STREAM_PREMATURE_CLOSE" });
    });

    test("closes the source when the client hangs up, also one that has stalled", async () => {
      for (const { seen, source } of [rangeFrom(0), stallingAfter(0)].map(watched)) {
        let outcome;
        await withServer(
          (_, response) => void (outcome = write(source, response).catch(({ code }) => code)),
          async ({ url }) => {
            await first((await fetch(url)).body);
            assert.equal(await outcome, "ERR_STREAM_PREMATURE_CLOSE");
            await eventually(() => seen.isClosed);
          },
        );
      }
    });
  }),
);

describe(
  "the recipe for a ReadableStream",
  strict((test) => {
    test("is the body of a response, and fails with its source", async () => {
      const { toByteStream } = await recipe("toByteStream");
      assert.equal(await new Response(toByteStream(["5 ", "€"])).text(), "5 €");
      await assert.rejects(new Response(toByteStream(pipe(["lost"], map(assert.fail)))).text(), /lost/);
    });

    test("pulls one item ahead, and closes the source when it is cancelled, also one that has stalled", async () => {
      const { toByteStream } = await recipe("toByteStream");
      for (const { seen, source } of [["a", "b", "c", "d"], stallingAfter("a")].map(watched)) {
        const reader = toByteStream(source).getReader();
        await reader.read();
        await ticks(5);
        await reader.cancel();
        assert.deepEqual([seen.pulled <= 2, seen.isClosed], [true, true]);
      }
    });
  }),
);

describe(
  "the recipe for a shared rate limit",
  strict((test) => {
    test("holds for all pipelines together, and outlives an early exit of one", async () => {
      const limited = (await recipe("sharedLimit")).sharedLimit(2, 20);
      const start = performance.now();
      const times = [];
      const timed = (items) =>
        pipe(
          items,
          limited,
          inspect(() => times.push(performance.now() - start)),
        );
      assert.deepEqual(await Promise.all([first(timed(range(9))), collect(timed(range(4))), count(timed(range(3)))]), [
        0,
        [0, 1, 2, 3],
        3,
      ]);
      assert.equal(times.length, 8);
      assert.ok(
        times.every((time, index) => time >= 20 * Math.floor(index / 2)),
        String(times),
      );
    });
  }),
);
