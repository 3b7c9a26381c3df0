import assert from "node:assert/strict";
import { once } from "node:events";
import { createWriteStream, readFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { range, rangeFrom } from "stridewise";
import { collect, concat, first, flatten, map, onceWith, pipe, take } from "stridewise/async";
import { strict, ticks } from "../async/timing.js";
import { descriptorsOf, freshPath } from "../files/support.js";
import { describe } from "../support/describe.js";
import { recipe } from "./recipe.js";
import { eventually, stallingAfter, watched } from "./watching.js";
import { withServer } from "./withServer.js";

const failingAfter = (...items) =>
  concat(
    items,
    onceWith(() => assert.fail("lost")),
  );

describe(
  "the recipe for a file or a response",
  strict((test) => {
    const write = async (rows, target) => (await recipe("writeJsonLines")).writeJsonLines(rows, target);

    function recording() {
      const writes = [];
      return { writes, target: new Writable({ write: (chunk, _, done) => (writes.push(String(chunk)), done()) }) };
    }

    test("writes a file, also of the first few rows, and closes the source if it cannot", async () => {
      const path = freshPath();
      await write(pipe(rangeFrom(0), take(3)), createWriteStream(path));
      assert.equal(readFileSync(path, "utf8"), "0\n1\n2\n");
      const { seen, source } = watched(rangeFrom(0));
      // Load the recipe first. An `await` after creating the stream would let it fail before it has an error listener.
      const { writeJsonLines } = await recipe("writeJsonLines");
      await assert.rejects(writeJsonLines(source, createWriteStream(join(path, "below"))), { code: "ENOTDIR" });
      await eventually(() => seen.isClosed);
    });

    test("writes every row in order, many at a time", async () => {
      const { writes, target } = recording();
      await write(range(2500), target);
      assert.equal(writes.join(""), `${[...range(2500)].join("\n")}\n`);
      // Expect three writes, or more if a batch times out on a busy machine.
      assert.ok(writes.length >= 3 && writes.length < 25, `${writes.length} writes`);
    });

    test("sends a half-full batch while the source stalls", async () => {
      const { writes, target } = recording();
      const writing = write(stallingAfter(1, 2), target);
      await eventually(() => writes.join("") === "1\n2\n");
      target.destroy();
      await assert.rejects(writing, { code: "ERR_STREAM_PREMATURE_CLOSE" });
    });

    test("rejects and closes the file if the source fails, or a row is not JSON", async () => {
      for (const [rows, error] of [
        [failingAfter(1), /lost/],
        [[1, 2n, 3], /BigInt/],
      ]) {
        const path = freshPath();
        const target = createWriteStream(path);
        await once(target, "open");
        const { seen, source } = watched(rows);
        await assert.rejects(write(source, target), error);
        await eventually(() => seen.isClosed && descriptorsOf(path) === 0);
      }
    });

    test("pulls at most two batches of 1,000 for a stuck target: one being written, and one waiting", async () => {
      const { seen, source } = watched(rangeFrom(0));
      const stuck = new Writable({ highWaterMark: 1, write() {} });
      const writing = write(source, stuck);
      await eventually(() => seen.pulled > 0);
      await ticks(50);
      assert.ok(seen.pulled <= 2000, `${seen.pulled} rows`);
      stuck.destroy();
      await assert.rejects(writing, { code: "ERR_STREAM_PREMATURE_CLOSE" });
    });

    // Without `Readable.from`, the stalled source stays open and the promise never settles.
    test("closes the source when the client hangs up, also one that has stalled", async () => {
      for (const { seen, source } of [rangeFrom(0), stallingAfter(0)].map(watched)) {
        let outcome;
        await withServer(
          (_, response) => void (outcome = write(source, response).catch(({ code }) => code)),
          async ({ url }) => {
            await first((await fetch(url)).body);
            await eventually(() => seen.isClosed);
            assert.equal(await outcome, "ERR_STREAM_PREMATURE_CLOSE");
          },
        );
      }
    });

    test("closes the source if the client has left before the call", () => {
      const { seen, source } = watched(stallingAfter(0));
      let left;
      return withServer(
        (_, response) => {
          left = once(response, "close").then(() => response);
          response.write("head");
        },
        async ({ url }) => {
          await first((await fetch(url)).body);
          await assert.rejects(write(source, await left), { code: /^ERR_STREAM_(PREMATURE_CLOSE|UNABLE_TO_PIPE)$/ });
          await eventually(() => seen.isClosed);
        },
      );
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
  "the recipe for batches under a limit in bytes",
  strict((test) => {
    const upTo = async (maxBytes) => (await recipe("batchesUpTo")).batchesUpTo(maxBytes);

    test("counts UTF-8 bytes, and fills a batch up to the limit exactly", async () => {
      const batches = await pipe(["€", "é", "a", "😀", "é", "b"], await upTo(6), collect);
      assert.deepEqual(batches, [["€", "é", "a"], ["😀", "é"], ["b"]]);
    });

    test("puts a string that is over the limit in a batch of its own, and keeps empty strings", async () => {
      const batches = await pipe(["€€", "", "a", "", "long", "long", ""], await upTo(3), collect);
      assert.deepEqual(batches, [["€€"], ["", "a", ""], ["long"], ["long"], [""]]);
      assert.deepEqual(await pipe([], await upTo(3), collect), []);
    });

    test("loses no item at any limit", async () => {
      const texts = Array.from(range(200), (index) => "aé€😀".slice(0, index % 4).repeat(index % 5));
      for (const maxBytes of range(30)) {
        const batches = pipe(texts, await upTo(maxBytes));
        assert.deepEqual(await pipe(batches, flatten, collect), texts);
        for await (const batch of batches)
          assert.ok(batch.length === 1 || Buffer.byteLength(batch.join("")) <= maxBytes);
      }
    });

    test("closes the source on an early exit, one item past the batch", async () => {
      const { seen, source } = watched(["a", "b", "c", "d"]);
      assert.deepEqual(await pipe(source, await upTo(2), first), ["a", "b"]);
      assert.deepEqual(seen, { pulled: 3, isClosed: true });
    });

    test("closes a stalled source in the middle of a batch", async () => {
      const { seen, source } = watched(stallingAfter("a"));
      const batches = pipe(source, await upTo(2))[Symbol.asyncIterator]();
      const pending = batches.next();
      await eventually(() => seen.pulled === 1);
      await batches.return();
      assert.deepEqual([(await pending).done, seen.isClosed], [true, true]);
    });

    test("rejects without the unfinished batch, and closes the source, on an error", async () => {
      for (const [texts, error] of [
        [failingAfter("a", "b", "c"), /lost/],
        [["a", "b", "c", 4, "e"], TypeError],
      ]) {
        const { seen, source } = watched(texts);
        const batches = pipe(source, await upTo(2))[Symbol.asyncIterator]();
        assert.deepEqual((await batches.next()).value, ["a", "b"]);
        await assert.rejects(batches.next(), error);
        assert.ok(seen.isClosed);
      }
    });
  }),
);
