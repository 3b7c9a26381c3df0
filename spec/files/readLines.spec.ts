import assert from "node:assert/strict";
import fs from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import {
  collect,
  count,
  find,
  first,
  iter,
  last,
  mapPure,
  nth,
  nthBack,
  pipe,
  rev,
  sample,
  stepBy,
  takeLast,
} from "stridewise";
import * as async from "stridewise/async";
import { readLines } from "stridewise/files";
import { describe } from "../support/describe.js";
import { spy } from "../support/tracked.js";
import { fileWith, freshPath, sparseFile, withWrapped, workOf } from "./support.js";

const COUNT = 100_000;
/** Each line is 20 bytes, including its line ending. */
const lineAt = (id) => `{"é": ${String(id).padStart(11)}}`;
const idOf = (line) => JSON.parse(line).é;

let path;
const log = (options) =>
  readLines((path ??= fileWith(Array.from({ length: COUNT }, (_, id) => `${lineAt(id)}\n`).join(""))), options);

describe("readLines does little work", (test) => {
  test("a sample decodes and parses only its own lines", async () => {
    for (const lib of [{ pipe, mapPure, stepBy, collect }, async]) {
      const parse = spy(idOf);
      const { result, decoded } = await workOf(() =>
        lib.pipe(log(), lib.mapPure(parse), lib.stepBy(1000), lib.collect),
      );
      assert.deepEqual([result.at(-1), result.length, parse.calls.length, decoded], [99_000, 100, 100, 2000]);
    }
  });

  test("a random sample decodes few lines, and reads the file once", async () => {
    const { result, decoded, read } = await workOf(() => pipe(log(), sample(100)));
    assert.deepEqual([result.length, read], [100, 20 * COUNT]);
    assert.ok(decoded < 20 * 1500, `${decoded} bytes`);
  });

  test("a skip decodes nothing, from either end", async () => {
    const { result, decoded } = await workOf(() => [count(log()), count(rev(log()))]);
    assert.deepEqual([result, decoded], [[COUNT, COUNT], 0]);
  });

  test("a tail reads the end, and the start for its format", async () => {
    const tails = [
      [() => pipe(log(), takeLast(20), collect)[0], COUNT - 20],
      [() => pipe(log(), mapPure(String), last), COUNT - 1],
      [
        () =>
          pipe(
            log(),
            rev,
            find((line) => idOf(line) % 100 === 0),
          ),
        COUNT - 100,
      ],
      [() => async.pipe(log({ reverse: true }), async.nth(19)), COUNT - 20],
    ];
    for (const [readTail, id] of tails) {
      const { result, read } = await workOf(readTail);
      assert.deepEqual([result, read], [lineAt(id), 2 * 8192]);
    }
  });

  test("a full read decodes each byte once, by blocks", async () => {
    for (const reverse of [false, true]) {
      const { result, decoded, decodes } = await workOf(() => collect(log({ reverse })));
      assert.deepEqual([result.length, decoded], [COUNT, 20 * COUNT]);
      assert.ok(decodes < COUNT / 100, `${decodes} calls`);
    }
  });

  test("a very long line is read in blocks that double, and decoded once", async () => {
    const long = fileWith(`a\n${"x".repeat(16e6)}\nb`);
    for (const take of [nth(1), nthBack(1)]) {
      const { result, reads, decodes } = await workOf(() => take(readLines(long)));
      assert.deepEqual([result.length, decodes], [16e6, 1]);
      assert.ok(reads < 16, `${reads} reads`);
    }
  });

  test("reads only the ends of a sparse file of 40 GB, and refuses the line between without reading it all", async () => {
    const huge = sparseFile(40e9, [
      [0, "first\n"],
      [40e9 - 12, "\nnext\nlast\r\n"],
    ]);
    const { result, read } = await workOf(() => [first(readLines(huge)), ...pipe(readLines(huge), takeLast(2))]);
    assert.deepEqual([result, read], [["first", "next", "last"], 3 * 8192]);
    const lines = readLines(huge, { maxLineBytes: 1e6 });
    assert.throws(() => nth(1)(lines), { name: "RangeError", message: /at byte 6 of .* maxLineBytes/, start: 6 });

    const isRefusal = (error) =>
      error instanceof RangeError &&
      /before byte 39999999989 of .* maxLineBytes/.test(error.message) &&
      !("start" in error);
    const reversed = readLines(huge, { maxLineBytes: 1e6, reverse: true });
    for (const refuse of [async () => nthBack(2)(lines), () => async.nth(2)(reversed)]) {
      const { read } = await workOf(() => assert.rejects(refuse, isRefusal));
      assert.ok(read < 1.01e9, `${read} bytes`);
    }
  });

  test("the async form makes no blocking call", async () => {
    const sources = [log(), log({ reverse: true }), readLines(fileWith(""))];
    const blocking = Object.keys(fs).filter((name) => name.endsWith("Sync") && fs[name]);
    const calls = [];
    const note =
      (method, name) =>
      (...args) => (calls.push(name), method(...args));
    const counts = await withWrapped(fs, blocking, note, () => Promise.all(sources.map(async.count)));
    assert.deepEqual([counts, calls], [[COUNT, COUNT, 0], []]);
  });
});

describe("readLines", (test) => {
  test("takes a file URL", () => {
    const url = pathToFileURL(fileWith("a"));
    assert.deepEqual([...readLines(url), ...readLines(url.href)], ["a", "a"]);
  });

  test("reads a file as far as it went at the pass's first step", () => {
    const growing = freshPath();
    const lines = readLines(growing);
    fs.writeFileSync(growing, "a\n");
    const early = iter(lines);
    fs.appendFileSync(growing, "b\n");
    early.next();
    fs.appendFileSync(growing, "c\n");
    assert.deepEqual([[...early], [...lines]], [["b"], ["a", "b", "c"]]);
  });

  test("fills its blocks from a file system that gives a few bytes at a time", async () => {
    const lines = readLines(fileWith("one\ntwo\nthree\n"), { reverse: true });
    const stingy =
      (method) =>
      (...args) =>
        method(...args.with(3, Math.min(args[3], 3)));
    await withWrapped(fs, ["read", "readSync"], stingy, async () => {
      for (const read of [collect, async.collect]) assert.deepEqual(await read(lines), ["three", "two", "one"]);
    });
  });

  test("reports a missing file or a directory at the first step, with its path", async () => {
    const missing = freshPath();
    for (const [path, code] of [
      [missing, "ENOENT"],
      [dirname(missing), "EISDIR"],
    ]) {
      const lines = readLines(path);
      for (const read of [first, count, last, (all) => first(rev(all)), async.first, async.count])
        await assert.rejects(async () => read(lines), { code, path });
    }
  });

  test("is described by its name", () => {
    assert.equal(inspect(pipe(log(), stepBy(2))), "readLines → stepBy");
    assert.equal(inspect(async.pipe(log(), async.stepBy(2))), "readLines → stepBy");
  });

  test("refuses bad arguments at once", () => {
    const refusals = [
      [[], /^TypeError: readLines: path must be a file's path or a file URL, got undefined$/],
      [[""], /^TypeError: readLines: path must be/],
      [[new URL("http://localhost/app.log")], /got "http:\/\/localhost\/app.log"; fetch it, and .*splitLines/],
      [[new Blob([]).stream()], /for a stream, write pipe\(stream, splitLines\(\)\)/],
      [["a", "utf8"], /^TypeError: readLines: options must be an object such as .*, got "utf8"$/],
      [["a", { encoding: "utf16le" }], /^RangeError: readLines: encoding must be .*"utf-16le".*, got "utf16le"$/],
      [["a", { encoding: null }], /^TypeError: readLines: encoding must be/],
      [["a", { invalid: "ignore" }], /^RangeError: readLines: invalid must be "throw" or "replace", got "ignore"$/],
      [["a", { maxLineBytes: 0 }], /^RangeError: readLines: maxLineBytes must be a positive integer, got 0$/],
      [["a", { reverse: "false" }], /^TypeError: readLines: reverse must be true or false, got "false"$/],
    ];
    for (const [args, error] of refusals) assert.throws(() => readLines(...args), error);
  });
});
