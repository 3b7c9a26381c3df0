// Tests the readers when a file changes during a read, or a system call is interrupted or limited in size.
import assert from "node:assert/strict";
import fs from "node:fs";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { readLines, readRecords } from "stridewise/files";
import { describe } from "../support/describe.js";
import { assertClosed, fileWith, sparseFile, withWrapped } from "./support.js";

const CHANGED = /read(Lines|Records): ".*" was truncated or replaced while it was read/;

const textOf = (word, count) => Array.from({ length: count }, (_, index) => `${word} ${1e5 + index}\n`).join("");

describe("a file that changes during a pass", (test) => {
  const readers = [
    [sync, (path) => readLines(path)],
    [sync, (path) => sync.rev(readLines(path))],
    [sync, (path) => readRecords(path, 11)],
    [sync, (path) => sync.rev(readRecords(path, 11))],
    [async, (path) => readLines(path)],
    [async, (path) => readLines(path, { reverse: true })],
    [async, (path) => readRecords(path, 11)],
  ];

  for (const [change, content] of Object.entries({ truncated: "", "rewritten longer": textOf("newer", 12_000) })) {
    test(`is an Error if it is ${change}`, async () => {
      for (const [lib, read] of readers) {
        const path = fileWith(textOf("old", 10_000));
        const items = lib.iter(read(path));
        await items.next();
        fs.writeFileSync(path, content);
        await assert.rejects(async () => lib.collect(items), CHANGED);
        assertClosed(path);
      }
    });
  }

  test("is an Error if its lines are rewritten at the same size", () => {
    const path = fileWith(textOf("old", 10_000));
    const lines = sync.iter(readLines(path));
    lines.next();
    fs.writeFileSync(path, textOf("new", 10_000));
    assert.throws(() => sync.count(lines), CHANGED);
  });

  test("may have its records written back in place", async () => {
    for (const lib of [sync, async]) {
      const path = fileWith(new Uint8Array(20_000));
      const file = fs.openSync(path, "r+");
      const writeBack = ([index]) => void fs.writeSync(file, "done", 100 * index);
      await lib.pipe(readRecords(path, 100), lib.enumerate, lib.forEach(writeBack));
      fs.closeSync(file);
      assert.equal(fs.readFileSync(path, "latin1").match(/done/g).length, 200);
    }
  });
});

describe("a read", (test) => {
  test("that a signal interrupts is tried again", async () => {
    let calls = 0;
    const interrupt =
      (method) =>
      (...args) => {
        if (calls++ % 2 === 0) throw Object.assign(new Error("interrupted"), { code: "EINTR" });
        return method(...args);
      };
    await withWrapped(fs, ["read", "readSync"], interrupt, async () => {
      for (const lib of [sync, async]) assert.deepEqual(await lib.collect(readLines(fileWith("a\nb"))), ["a", "b"]);
    });
    assert.ok(calls >= 4);
  });

  test("asks for less than 2 GiB at once", async () => {
    const path = sparseFile(2 ** 31, []);
    const report = () => (_file, _target, _offset, length) => assert.fail(`${length} bytes`);
    await withWrapped(fs, ["read", "readSync"], report, async () => {
      for (const lib of [sync, async])
        await assert.rejects(async () => lib.first(readRecords(path, 2 ** 31)), { message: `${2 ** 30} bytes` });
    });
  });
});
