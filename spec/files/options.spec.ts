// Tests the work that the readers' options save, and their errors. plainSplit.spec.ts checks the resulting lines.
import assert from "node:assert/strict";
import { constants, gzipSync } from "node:zlib";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { readJsonLines, readLines } from "stridewise/files";
import { KernelBlock } from "../../lib/files/kernel/kernel.js";
import { Needle } from "../../lib/files/search/needle.js";
import { describe } from "../support/describe.js";
import { spy } from "../support/tracked.js";
import { fileWith, inBothEntries, latin1, sparseFile, utf16le, withWrapped, workOf } from "./support.js";

const COUNT = 100_000;
/** Each line is 30 bytes, including its line ending. */
const lineAt = (id) => `{"id":${1e5 + id},"level":"info"} `;
const TEXT = Array.from({ length: COUNT }, (_, id) => `${lineAt(id)}\n`).join("");

let path;
const log = () => (path ??= fileWith(TEXT));

describe("start and end", (test) => {
  test(
    "as numbers read little but their range",
    inBothEntries(async ({ collect }) => {
      const { result, read } = await workOf(() => collect(readLines(log(), { start: 1_499_999, end: 1_500_031 })));
      assert.deepEqual(result, [lineAt(50_000), lineAt(50_001)]);
      assert.ok(read <= 4 * 8192, `${read} bytes`);
    }),
  );

  test(
    "as functions probe a few dozen lines",
    inBothEntries(async ({ count }) => {
      const [start, end] = [70_000, 70_003].map((id) => spy((line) => line >= lineAt(id)));
      const { result, read, decoded } = await workOf(() => count(readLines(log(), { start, end })));
      const probes = start.calls.length + end.calls.length;
      assert.deepEqual([result, decoded], [3, 30 * probes]);
      assert.ok(probes <= 36 && read < 300_000, `${probes} probes, ${read} bytes`);
    }),
  );

  test("are not misled by blank lines", () => {
    const file = fileWith(`1\n2\n${"\n \n".repeat(9)}3\n\n`);
    assert.equal(sync.first(readLines(file, { start: (line) => line >= "2" })), "2");
  });

  test("ask about no line twice, where few can tell", () => {
    const trace = Array.from({ length: 500 }, (_, index) => `  at ${index}`);
    const start = spy((line) => (line.startsWith(" ") ? undefined : line >= "b"));
    assert.deepEqual([...readLines(fileWith(["a", ...trace, "b", "  at b"].join("\n")), { start })], ["b", "  at b"]);
    assert.equal(new Set(start.calls.map(String)).size, start.calls.length);
  });

  test(
    "pass over a line that is too long or no text",
    inBothEntries(async ({ collect }) => {
      const bytes = latin1(`1\n2 \xff\n${"x".repeat(99_000)}\n3\n`);
      for (const content of [bytes, gzipSync(bytes)]) {
        const lines = readLines(fileWith(content), { start: (line) => line >= "3", maxLineBytes: 9 });
        assert.deepEqual(await collect(lines), ["3"]);
      }
    }),
  );

  test(
    "refuse a start past the size, but not an end",
    inBothEntries(async ({ count }) => {
      for (const file of [fileWith("a\nb"), fileWith(gzipSync("a\nb"))]) {
        assert.deepEqual(
          [await count(readLines(file, { start: 3 })), await count(readLines(file, { end: 9 }))],
          [0, 2],
        );
        await assert.rejects(
          async () => count(readLines(file, { start: 4 })),
          /^RangeError: readLines: start is 4, but ".*" has only 3 bytes; if it was truncated or replaced/,
        );
      }
    }),
  );

  test("take null for no answer, and refuse any other that is no boolean", () => {
    const file = fileWith("a\n-\nb");
    assert.deepEqual([...readLines(file, { start: (line) => /\w/.exec(line) && line >= "b" })], ["b"]);
    for (const answer of [1, Promise.resolve(true)]) {
      assert.throws(
        () => sync.first(readLines(file, { end: () => answer })),
        /^TypeError: readLines: the result of end must be true, false or undefined, got /,
      );
    }
  });
});

describe("containing", (test) => {
  test(
    "decodes only the hits, from either end, and a skip not even those",
    inBothEntries(async ({ collect, count }) => {
      for (const reverse of [false, true]) {
        const lines = readLines(log(), { containing: "777,", reverse });
        const { result, decoded, read } = await workOf(() => collect(lines));
        assert.deepEqual([result.length, decoded, read <= TEXT.length + 8192], [100, 100 * 30, true]);
        const counted = await workOf(() => count(lines));
        assert.deepEqual([counted.result, counted.decoded], [100, 0]);
      }
    }),
  );

  test("decodes by blocks where most lines match", async () => {
    const { result, decodes } = await workOf(() => sync.collect(readLines(log(), { containing: "info" })));
    assert.ok(result.length === COUNT && decodes < COUNT / 100, `${decodes} calls`);
  });

  test("soon looks for bytes that are rare together, though the first that it tries are in every line", async () => {
    let calls = 0;
    const counted = (find) =>
      function (...args) {
        calls++;
        return find.apply(this, args);
      };
    const search = () => [...readLines(log(), { containing: '{"id":154321,"level":"info"}' })];
    assert.deepEqual(await withWrapped(KernelBlock.prototype, ["find"], counted, search), [lineAt(54_321)]);
    assert.ok(calls > 0 && calls < COUNT / 50, `${calls} calls`);
  });

  test("takes linear time where every line nearly matches, and still finds the hits", async () => {
    const containing = "-".repeat(80);
    const nearMisses = `${"-".repeat(79)}\n`.repeat(5000);
    const text = `\ufeff${[nearMisses, nearMisses, nearMisses].join(`a${containing}\n`)}`;
    let alarms = 0;
    const counted = (compare) =>
      function (...args) {
        alarms++;
        return compare.apply(this, args);
      };
    for (const file of [fileWith(text), fileWith(utf16le(text))]) {
      for (const reverse of [false, true]) {
        alarms = 0;
        const search = () => [...readLines(file, { containing, reverse })];
        assert.deepEqual(
          await withWrapped(Needle.prototype, ["compareAt"], counted, search),
          Array(2).fill(`a${containing}`),
        );
        assert.ok(alarms > 0 && alarms < text.length / 200, `${alarms} alarms`);
      }
    }
  });

  test(
    "makes no error of the other lines, but does of a hit",
    inBothEntries(async ({ collect, count }) => {
      const content = latin1(`${"hit\n".repeat(50)}\xff\nhit\nbad \xff\n`);
      for (const encoding of ["utf-8", "shift_jis"]) {
        for (const reverse of [false, true]) {
          const read = (containing) => readLines(fileWith(content), { containing, encoding, reverse });
          assert.deepEqual([(await collect(read("hit"))).length, await count(read("bad"))], [51, 1]);
          await assert.rejects(async () => collect(read("bad")), /^TypeError: readLines: the line at byte 206 /);
        }
      }
    }),
  );

  test(
    "searches a line that is too long to deliver",
    inBothEntries(async ({ collect, count }) => {
      const file = sparseFile(900_000, [
        [0, "a hit\n"],
        [450_000, "deep"],
        [900_000 - 6, "\nz hit"],
      ]);
      for (const reverse of [false, true]) {
        const read = (containing) => readLines(file, { containing, reverse, maxLineBytes: 9 });
        assert.deepEqual([(await collect(read("hit"))).sort(), await count(read("deep"))], [["a hit", "z hit"], 1]);
        await assert.rejects(async () => collect(read("deep")), { message: /longer than maxLineBytes/, start: 6 });
      }
    }),
  );
});

describe("a hole at the start", (test) => {
  test("is not read by a step from the back, or from an offset, that stops before it", async () => {
    const file = sparseFile(1e10, [[1e10, "first\nsecond\nthird\n"]]);
    const { result, read } = await workOf(() => [
      sync.pipe(readLines(file), sync.takeLast(2), sync.collect),
      sync.collect(readLines(file, { after: { text: "second", start: 1e10 + 6, end: 1e10 + 13 } })),
    ]);
    assert.deepEqual(result, [["second", "third"], ["third"]]);
    assert.ok(read < 300_000, `${read} bytes`);
  });
});

describe("a gzip file", (test) => {
  test("is read no further than is needed, without blocking", async () => {
    const file = fileWith(gzipSync(TEXT, { level: 0 }));
    for (const options of [{ end: 31 }, { end: (line) => line >= lineAt(2), containing: "1" }]) {
      const { result, read } = await workOf(() => async.count(readLines(file, options)));
      assert.ok(result === 2 && read < 100_000, `${result} lines, ${read} bytes`);
    }
  });

  test(
    "may have several members, with zeros between them, and be empty",
    inBothEntries(async ({ collect }) => {
      for (const padding of [0, 1, 512, 16_384, 40_000].map((size) => Buffer.alloc(size))) {
        const members = Buffer.concat(["a\nb", "", "c\n", "d"].flatMap((text) => [gzipSync(text), padding]));
        assert.deepEqual(await collect(readLines(fileWith(members))), ["a", "bc", "d"]);
      }
      assert.deepEqual(await collect(readLines(fileWith(gzipSync("")))), []);
    }),
  );

  test(
    "that is cut short, or has stray bytes after it, gives every line, and then an Error that names it",
    inBothEntries(async ({ count, forEach, last }) => {
      const text = TEXT.slice(0, 300_000);
      const whole = gzipSync(text);
      const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
      const flushed = gzipSync(`${text}half`, { finishFlush: constants.Z_SYNC_FLUSH });
      for (const content of [
        whole.subarray(0, -1),
        whole.subarray(0, -8),
        joined(whole, "\n"),
        joined(whole, "stray bytes".repeat(999)),
        joined(gzipSync(text.slice(0, 45)), "\0\0", gzipSync(text.slice(45)), "\0\0stray"),
        flushed,
      ]) {
        const file = fileWith(content);
        const error = { name: "Error", message: new RegExp(`^readLines: "${file}" is a damaged gzip file: \\w+`) };
        let seen = "";
        await assert.rejects(async () => forEach((line) => void (seen += `${line}\n`))(readLines(file)), error);
        assert.ok(seen === text, `${seen.length} characters`);
        for (const read of [count, last]) await assert.rejects(async () => read(readLines(file)), error);
      }
    }),
  );
});

describe("a gzip file whose text may be garbled", (test) => {
  test("gives no line to a blocking read, and to another those that come before zlib notices", async () => {
    const text = TEXT.slice(0, 300_000);
    const whole = gzipSync(text);
    // A flush ends a deflate block. The 0xff after it then starts a block with an invalid type.
    const flushed = gzipSync(text, { finishFlush: constants.Z_SYNC_FLUSH });
    for (const content of [whole.with(-6, whole.at(-6) ^ 1), Buffer.concat([flushed, Buffer.of(0xff), whole])]) {
      const lines = readLines(fileWith(content));
      assert.throws(() => sync.first(lines), /is a damaged gzip file/);
      let seen = "";
      await assert.rejects(async.forEach((line) => void (seen += `${line}\n`))(lines), /is a damaged gzip file/);
      assert.ok(seen === text, `${seen.length} characters`);
    }
  });
});

describe("a bad option", (test) => {
  test("is refused at the call", () => {
    const refusals = [
      [{ start: "14:02" }, 'TypeError: start must be a byte offset or a function of a line, got "14:02"'],
      [{ start: -1 }, "RangeError: start must be an integer from 0"],
      [{ start: Infinity }, "RangeError: start must be an integer from 0"],
      [{ end: 1.5 }, "RangeError: end must be an integer from 0"],
      [{ end: async () => true }, "TypeError: end must be synchronous"],
      [{ containing: /a/ }, "TypeError: containing must be a string, got .*use filter"],
      [{ offsets: 1 }, "TypeError: offsets must be true or false"],
      [{ partial: "throw" }, 'RangeError: partial must be "keep" or "drop"'],
      [{ follow: "yes" }, "TypeError: follow must be true or false"],
      [{ follow: true, reverse: true }, "TypeError: follow cannot be combined with reverse"],
      [{ after: 7 }, "TypeError: after must be an item that .* gave, got 7; for an offset, use start"],
      [{ after: "a line" }, "TypeError: after must be an item"],
      [{ after: { text: "a", start: 0, end: 2 }, start: 0 }, "TypeError: after cannot be combined with start"],
      [{ follow: true, end: 9 }, "TypeError: follow cannot be combined with end"],
    ];
    for (const read of [readLines, readJsonLines]) {
      for (const [options, error] of refusals)
        assert.throws(() => read("a", options), new RegExp(`^${error.replace(": ", `: ${read.name}: `)}`));
    }
    assert.throws(() => sync.splitLines({ containing: "a" }), /containing must be left out, .*only readLines/);
  });

  test("such as follow in the main entry is refused at the first step", () => {
    const lines = readLines(fileWith("a\n"), { follow: true });
    for (const read of [sync.first, sync.count, sync.last])
      assert.throws(() => read(lines), /^TypeError: readLines: follow would block for ever; .*stridewise\/async/);
  });
});
