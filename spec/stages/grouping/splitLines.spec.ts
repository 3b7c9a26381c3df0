// spec/files/ tests the rules for splitting lines, both for this stage and for readLines.
import assert from "node:assert/strict";
import { createReadStream } from "node:fs";
import { runInNewContext } from "node:vm";
import { createGunzip, gzipSync } from "node:zlib";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { fileWith, workOf } from "../../files/support.js";
import { describe } from "../../support/describe.js";
import { tracked } from "../../support/tracked.js";

const TEXT = Array.from({ length: 30_000 }, (_, index) => `é ${String(index).padStart(6, "0")}\n`).join("");

describe("splitLines over real streams", (test) => {
  const streams = {
    "a gunzip stream": () => createReadStream(fileWith(gzipSync(TEXT))).pipe(createGunzip()),
    "a stream of strings": () => createReadStream(fileWith(TEXT), "utf8"),
    "a response body": () => new Response(TEXT).body,
    "a Blob's stream": () => new Blob([gzipSync(TEXT)]).stream().pipeThrough(new DecompressionStream("gzip")),
  };
  for (const [name, open] of Object.entries(streams)) {
    test(`samples ${name}, and decodes nothing else`, async () => {
      const { result, decoded } = await workOf(() =>
        async.pipe(open(), async.splitLines(), async.stepBy(14_000), async.collect),
      );
      assert.deepEqual(result, ["é 000000", "é 014000", "é 028000"]);
      assert.ok(decoded <= 30, `${decoded} bytes`);
    });
  }

  test("destroys a stream that it leaves early", async () => {
    const stream = streams["a gunzip stream"]();
    await async.pipe(stream, async.splitLines(), async.first);
    assert.ok(stream.destroyed);
  });
});

for (const [entry, lib] of Object.entries({ sync, async })) {
  const { collect, first, pipe, splitLines } = lib;

  describe(`splitLines, in the ${entry} entry`, (test) => {
    test("gives a short first line without waiting for more", async () => {
      for (const [chunk, line] of [
        ["\n", ""],
        ["a\n", "a"],
        ["a\r\n", "a"],
      ]) {
        const source = tracked([Buffer.from(chunk), Buffer.from("more")]);
        assert.deepEqual([await pipe(source, splitLines(), first), source.counts.produced], [line, 1]);
      }
    });

    test("lets a source reuse its buffer", async () => {
      function* reusing(buffer = Buffer.alloc(3)) {
        for (const text of ["abc", "d\ne", "f\ng"]) yield buffer.fill(text);
      }
      assert.deepEqual(await pipe(reusing(), splitLines(), collect), ["abcd", "ef", "g"]);
    });

    test("takes bytes from another realm, and keeps a lone surrogate of a string", async () => {
      assert.deepEqual(await pipe([runInNewContext("Uint8Array.of(97)")], splitLines(), collect), ["a"]);
      assert.deepEqual(await pipe(["\ud83d", "\ude00\n\ud83d"], splitLines(), collect), ["😀", "\ud83d"]);
    });

    test("stops an endless line, and closes its source", async () => {
      for (const chunkOf of [String, Buffer.from]) {
        for (const [text, most] of [
          ["xxxx", 4],
          ["\r\r\r\r", 17_000],
        ]) {
          const source = tracked(["\n", ...Array(20_000).fill(text)].map((chunk) => chunkOf(chunk)));
          await assert.rejects(async () => pipe(source, splitLines({ maxLineBytes: 10 }), collect), /maxLineBytes/);
          assert.ok(source.counts.produced <= most && !source.isOpen());
        }
      }
    });

    test("refuses what is no chunk, or one of the other kind", async () => {
      const refusals = [
        [
          Buffer.from("a"),
          /^TypeError: splitLines: each chunk must be a Uint8Array or a string, got 97; put a single buffer/,
        ],
        [[new Uint16Array(1)], /got \[object Uint16Array\]$/],
        [[Symbol("a")], /got Symbol\(a\)$/],
        [
          ["a", Buffer.from("b")],
          /^TypeError: splitLines: each chunk must be a string, as the first was, got a Uint8Array$/,
        ],
        [[Buffer.from("b"), "a"], /must be a Uint8Array, as the first was, got a string$/],
      ];
      for (const [source, error] of refusals)
        await assert.rejects(async () => pipe(source, splitLines(), collect), error);
    });

    test("refuses reverse, and a missing call", () => {
      assert.throws(() => splitLines({ reverse: true }), /^TypeError: splitLines: reverse .*readLines/);
      for (const source of [["a"], new Blob([]).stream()])
        assert.throws(() => pipe(source, splitLines), /write pipe\(source, splitLines\(\)\)$/);
    });
  });
}
