import assert from "node:assert/strict";
import fs from "node:fs";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { readRecords } from "stridewise/files";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";
import { fileWith, freshPath, sparseFile, workOf } from "./support.js";

const textOf = (record) => Buffer.from(record).toString().replaceAll("\0", "");

describe("readRecords", (test) => {
  test("gives each record a buffer of its own", async () => {
    for (const lib of [sync, async]) {
      const records = await lib.collect(readRecords(fileWith("-abcd"), 2, { offset: 1 }));
      assert.deepEqual(records, [Uint8Array.of(97, 98), Uint8Array.of(99, 100)]);
      assert.deepEqual(
        records.map(({ buffer }) => buffer.byteLength),
        [2, 2],
      );
    }
  });

  test("seeks through a sparse file of 40 GB", async () => {
    const marks = Array.from({ length: 10 }, (_, index) => [index * 4e9, `#${index}`]);
    const records = readRecords(sparseFile(40e9, [...marks, [40e9 - 4, "last"]]), 8);
    for (const lib of [sync, async]) {
      const { result, reads, read } = await workOf(() =>
        lib.pipe(records, lib.stepBy(5e8), lib.map(textOf), lib.collect),
      );
      assert.deepEqual([result, reads, read], [marks.map(([, text]) => text), 10, 10 * 4096]);
      const end = await workOf(async () => [
        lib.sizeHint(records),
        await lib.count(records),
        textOf(await lib.last(records)),
      ]);
      assert.deepEqual([end.result, end.read], [[[5e9, 5e9], 5e9, "last"], 8]);
    }
  });

  test("reads records in a row by blocks, from either end", async () => {
    const records = readRecords(sparseFile(1e6, []), 10);
    for (const source of [records, sync.rev(records)]) {
      const { result, reads, read } = await workOf(() => sync.collect(source));
      assert.deepEqual([result.length, read], [1e5, 1e6]);
      assert.ok(reads < 12, `${reads} reads`);
    }
  });

  test("gives the right bytes for any size, and any steps from both ends", () => {
    const { below, pick } = dice(1);
    const bytes = Uint8Array.from({ length: 600_000 }, () => below(256));
    const path = fileWith(bytes);
    for (const size of [1, 7, 4096, 5000, 290_000]) {
      const records = sync.iter(readRecords(path, size, { offset: 5, partial: "drop" }));
      for (let front = 0, limit = Math.floor((bytes.length - 5) / size); front < limit;) {
        const back = below(2);
        const index = back ? --limit : front++;
        assert.deepEqual(
          (back ? records.nextBack() : records.next()).value,
          bytes.slice(5 + index * size, 5 + (index + 1) * size),
        );
        const n = Math.floor(pick([0, 0, 3, 900, 9000]) / size);
        if (back) limit -= records.advanceBackBy(n);
        else front += records.advanceBy(n);
      }
      assert.equal(records.next().done, true);
    }
  });

  test("refuses a partial record before the first item, unless it is to be dropped", async () => {
    for (const [content, whole] of [
      ["abcdefghi", 2],
      ["abc", 0],
    ]) {
      const path = fileWith(content);
      const error = {
        name: "RangeError",
        message: /^readRecords: ".*" ends in a partial record of \d bytes, .*partial: "drop"/,
      };
      for (const lib of [sync, async]) {
        for (const read of [lib.first, lib.count, lib.last, lib.isEmpty])
          await assert.rejects(async () => read(readRecords(path, 4)), error);
        assert.equal(await lib.count(readRecords(path, 4, { partial: "drop" })), whole);
      }
    }
  });

  test("has a hint that never throws, and keeps to it when the file grows", async () => {
    for (const lib of [sync, async]) {
      const path = freshPath();
      assert.deepEqual(lib.sizeHint(readRecords(path, 2)), [0, Infinity]);
      fs.writeFileSync(path, "abcd");
      const records = lib.iter(readRecords(path, 2));
      assert.deepEqual(records.sizeHint(), [2, 2]);
      fs.appendFileSync(path, "efg");
      assert.deepEqual((await lib.collect(records)).map(textOf), ["ab", "cd"]);
    }
  });

  test("can be bisected", async () => {
    const records = readRecords(sparseFile(40e9, [[40e9 - 16, "a".repeat(16)]]), 8);
    const { result, reads } = await workOf(() =>
      sync.pipe(
        records,
        sync.partitionPoint((record) => record[0] === 0),
      ),
    );
    assert.deepEqual([result, reads <= 34], [5e9 - 2, true]);
  });

  test("refuses bad arguments at once", () => {
    const refusals = [
      [[3, 4], /^TypeError: readRecords: path must be/],
      [["a"], /^TypeError: readRecords: size must be a number, got undefined$/],
      [["a", 0], /^RangeError: readRecords: size must be a positive integer, got 0$/],
      [["a", 4, 44], /^TypeError: readRecords: options must be an object such as { offset: 44 }, got 44$/],
      [["a", 4, { offset: -1 }], /^RangeError: readRecords: offset must be an integer from 0/],
      [["a", 4, { partial: "keep" }], /^RangeError: readRecords: partial must be "throw" or "drop", got "keep"$/],
    ];
    for (const [args, error] of refusals) assert.throws(() => readRecords(...args), error);
  });
});
