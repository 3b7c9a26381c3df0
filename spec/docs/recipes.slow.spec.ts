import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { range } from "stridewise";
import { collect, count, first, inspect, pipe } from "stridewise/async";
import { fromRoot } from "../../scripts/files.ts";
import { strict } from "../async/timing.js";
import { descriptorsOf, fileWith, freshPath } from "../files/support.js";
import { describe } from "../support/describe.js";
import { recipe } from "./recipe.js";
import { runSnippet } from "./runSnippet.js";
import { openSampleFiles } from "./sampleFiles.js";
import { blocksIn, CLAIM } from "./snippets.js";
import { eventually } from "./watching.js";
import { withServer } from "./withServer.js";

describe(
  "a recipe that collects, with an early exit in its place",
  strict((test) => {
    const blocks = blocksIn(readFileSync(fromRoot("docs/recipes.md"), "utf8"));
    for (const { line, code } of blocks.filter(({ code }) => /^import .*\bcollect\b/m.test(code))) {
      test(`docs/recipes.md:${line}`, async () => {
        const unclaimed = code.replaceAll(new RegExp(`${CLAIM.source}.*`, "g"), "");
        await runSnippet(unclaimed.replace(/\bcollect\b/, "first as collect"));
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
