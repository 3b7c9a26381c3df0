import assert from "node:assert/strict";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { readLines, readRecords } from "stridewise/files";
import { describe } from "../support/describe.js";
import { assertClosed, descriptorsOf, namedPipe, throughPipe, until, withWrapped } from "./support.js";

const LINES = Array.from({ length: 20_000 }, (_, index) => String(index).padStart(7, "0"));
const TEXT = `${LINES.join("\n")}\n`;
const textOf = (record) => Buffer.from(record).toString().trim();

for (const [entry, lib] of Object.entries({ sync, async })) {
  const { collect, count, last, map, pipe, stepBy, takeLast } = lib;
  const from = (read) =>
    throughPipe(TEXT, async (path) => {
      try {
        return await read(path);
      } finally {
        assertClosed(path);
      }
    });

  describe(`a named pipe, in the ${entry} entry`, (test) => {
    test("gives its lines, a sample or a tail", async () => {
      assert.deepEqual(await from((path) => collect(readLines(path))), LINES);
      assert.deepEqual(await from((path) => pipe(readLines(path), stepBy(15_000), collect)), [LINES[0], LINES[15_000]]);
      assert.deepEqual(await from((path) => pipe(readLines(path), takeLast(2), collect)), LINES.slice(-2));
      assert.equal(await from((path) => last(readLines(path))), LINES.at(-1));
      assert.deepEqual(await from((path) => collect(readLines(path, { reverse: true }))), LINES.toReversed());
    });

    test("reaches start and end by reading, also if it is zipped", async () => {
      const options = { start: 80_001, end: (line) => line >= LINES[10_003] };
      for (const content of [TEXT, gzipSync(TEXT)]) {
        const lines = await throughPipe(content, (path) => collect(readLines(path, options)));
        assert.deepEqual(lines, LINES.slice(10_001, 10_003));
      }
    });

    test("is read once by cycle, which keeps its lines", async () => {
      assert.equal(await from((path) => pipe(readLines(path), lib.cycle, lib.nth(40_001))), LINES[1]);
    });

    test("gives its records", async () => {
      const sampled = (path) => pipe(readRecords(path, 8, { offset: 80_000 }), stepBy(9000), map(textOf), collect);
      assert.deepEqual(await from(sampled), [LINES[10_000], LINES[19_000]]);
      assert.deepEqual((await from((path) => collect(readRecords(path, 80_000)))).map(textOf).join("\n"), TEXT.trim());
      assert.equal(await from((path) => count(readRecords(path, 7, { partial: "drop" }))), 22_857);
    });

    test("fails at the end for a partial record", async () => {
      let seen = 0;
      for (const read of [lib.forEach(() => void seen++), count])
        await assert.rejects(
          from((path) => read(readRecords(path, 7))),
          /RangeError: .* partial record of 1 bytes/,
        );
      assert.equal(seen, 22_857);
    });
  });
}

describe("a named pipe", (test) => {
  test("has no size and no back end, which is known without opening it", () => {
    const path = namedPipe();
    for (const source of [readLines(path), readRecords(path, 4)]) {
      assert.deepEqual(sync.sizeHint(source), [0, Infinity]);
      assert.ok(!(sync.NEXT_BACK in source[Symbol.iterator]()));
    }
  });

  test("gives each line as it comes, and is let go while its writer is silent", async () => {
    const path = namedPipe();
    const writer = fs.openSync(path, "r+");
    const lines = async.iter(readLines(path));
    for (const line of ["a", "b"]) {
      const next = lines.next();
      fs.writeSync(writer, `${line}\n`);
      assert.equal((await next).value, line);
    }
    const stalled = lines.next();
    await sleep(5);
    await lines.return();
    assert.deepEqual([(await stalled).done, descriptorsOf(path)], [true, 1]);
    fs.closeSync(writer);
  });

  test("is read, and let go, though its writer has removed its name", async () => {
    const path = namedPipe();
    const writer = fs.openSync(path, "r+");
    const removeOnceOpen = (open) => (name, flags, done) =>
      open(name, flags, (...results) => (fs.rmSync(path, { force: true }), done(...results)));
    const lines = async.iter(readLines(path));
    fs.writeSync(writer, "a\n");
    assert.equal((await withWrapped(fs, ["open"], removeOnceOpen, () => lines.next())).value, "a");
    const stalled = lines.next();
    await lines.return();
    assert.deepEqual([(await stalled).done, fs.existsSync(path)], [true, false]);
    fs.closeSync(writer);
  });

  test("can be left while it has no writer, and is let go when one comes", async () => {
    const path = namedPipe();
    const lines = async.iter(readLines(path));
    const stalled = lines.next();
    await sleep(20);
    await lines.return();
    assert.equal((await stalled).done, true);
    const writer = fs.openSync(path, "r+");
    await sleep(20);
    await until(() => descriptorsOf(path) === 1);
    fs.closeSync(writer);
  });
});

if (process.platform === "linux") {
  describe("a file that reports a false size", (test) => {
    for (const path of ["/proc/filesystems", "/sys/devices/system/cpu/online"]) {
      test(`is read to its end: ${path}`, async () => {
        const text = fs.readFileSync(path, "utf8");
        const lines = text.split("\n").slice(0, -1);
        assert.notEqual(fs.statSync(path).size, text.length);
        assert.deepEqual([...sync.rev(readLines(path))], lines.toReversed());
        for (const lib of [sync, async]) {
          assert.deepEqual(await lib.collect(readLines(path)), lines);
          assert.equal(await lib.last(readLines(path)), lines.at(-1));
          assert.equal(await lib.first(readLines(path, { reverse: true })), lines.at(-1));
          assert.deepEqual(lib.sizeHint(readRecords(path, 1)), [0, Infinity]);
          assert.equal(await lib.count(readRecords(path, 1)), text.length);
        }
      });
    }
  });
}
