// The rules for splitting text into lines. Each case runs through every reader.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { readLines } from "stridewise/files";
import { describe } from "../support/describe.js";
import { fileWith, latin1, utf16be, utf16le } from "./support.js";

function chunksOf(whole) {
  const size = whole.length > 1000 ? 4093 : 1;
  return Array.from({ length: Math.ceil(whole.length / size) }, (_, at) => whole.slice(at * size, (at + 1) * size));
}

/** Returns every reader of `content`, as `{ lib, lines, isReversed }`. A string is also read as string chunks. */
function readersOf(content, options) {
  const bytes = Buffer.from(content);
  const path = fileWith(bytes);
  const chunkings = [[bytes], chunksOf(bytes), ...(typeof content === "string" ? [[content], chunksOf(content)] : [])];
  return [sync, async].flatMap((lib) => [
    { lib, lines: readLines(path, options), isFile: true },
    { lib, lines: readLines(path, { ...options, reverse: true }), isFile: true, isReversed: true },
    ...chunkings.map((chunks) => ({ lib, lines: lib.splitLines(options)(chunks) })),
  ]);
}

async function assertLines(content, expected, options) {
  for (const { lib, lines, isReversed } of readersOf(content, options)) {
    assert.deepEqual(await lib.collect(lines), isReversed ? expected.toReversed() : expected);
    assert.equal(await lib.count(lines), expected.length);
  }
}

/** Checks that each reader yields the lines on both sides of a faulty line, and can skip that line. */
async function assertFaulty(content, [before, after], error, options) {
  for (const { lib, lines, isReversed } of readersOf(content, options)) {
    const [first, rest] = isReversed ? [after.toReversed(), before.toReversed()] : [before, after];
    const seen = [];
    await assert.rejects(async () => lib.forEach((line) => void seen.push(line))(lines), error);
    assert.deepEqual(seen, first);
    assert.deepEqual(await lib.pipe(lines, lib.skip(first.length + 1), lib.collect), rest);
  }
}

async function assertRefused(content, message, options) {
  for (const { lib, lines } of readersOf(content, options)) {
    for (const read of [lib.first, lib.count])
      await assert.rejects(async () => read(lines), { name: "TypeError", message });
  }
}

const GOOD = Array.from({ length: 40 }, (_, index) => `line ${index}`);
const GOOD_TEXT = `${GOOD.join("\n")}\n`;

describe("a line", (test) => {
  test("ends at LF, without the CRs before it, and the last needs no end", async () => {
    await assertLines("", []);
    await assertLines("\n", [""]);
    await assertLines("a\r\n\r\r\nb\rc\n\nd\r", ["a", "", "b\rc", "", "d\r"]);
  });

  test("also ends at CR where the first 64 KiB have one and no LF, and none follows", async () => {
    const long = "x".repeat(65_534);
    await assertLines("a\r\rb\r", ["a", "", "b"]);
    await assertLines(`${long}y\r\nb\rc`, [`${long}y`, "b\rc"]);
    await assertLines(`a\r${long}\nb`, [`a\r${long}`, "b"]);
    await assertLines(`a\r${long}y\nb\rc`, ["a", `${long}y`, "b", "c"]);
    await assertLines(`${long}yz\rb`, [`${long}yz\rb`]);
    const half = "x".repeat(32_766);
    await assertLines(utf16le(`\ufeff${half}\r\nb\rc`), [half, "b\rc"]);
    await assertLines(utf16be(`\ufeff${half}\rb\nc`), [half, "b", "c"]);
  });

  test("ends at LF and at CRLF after a progress bar's CRs too, and keeps its offsets", async () => {
    const bar = Array.from({ length: 9000 }, (_, step) => `${step} of 9000`);
    const text = `\ufeff${bar.join("\r")}\none\r\n\r\ntwo\n\rthree\r`;
    const lines = [...bar, "one", "", "two", "", "three"];
    for (const write of [Buffer.from, utf16le, utf16be]) {
      await assertLines(write === Buffer.from ? text : write(text), lines);
      const bytes = write(text);
      const items = sync.collect(readLines(fileWith(bytes), { offsets: true })).slice(-5);
      const spans = items.map(({ start, end }) => bytes.subarray(start, end));
      assert.deepEqual(
        spans,
        ["one\r\n", "\r\n", "two\n", "\r", "three\r"].map((span) => write(span)),
      );
      const cutAtEachByte = [bytes.subarray(0, -40), ...Array.from(bytes.subarray(-40), (byte) => Uint8Array.of(byte))];
      assert.deepEqual(sync.collect(sync.splitLines()(cutAtEachByte)), lines);
    }
    assert.deepEqual(sync.collect(sync.splitLines()([text.slice(0, -40), ...text.slice(-40)])), lines);
  });

  test("is without the NULs that the text starts with, however many", async () => {
    const options = { maxLineBytes: 4 };
    for (const hole of ["\0", "\0\0\0\0", "\0".repeat(300_000)]) {
      await assertLines(`${hole}late\n\0b`, ["late", "\0b"], options);
      await assertLines(`${hole}\n`, [""], options);
      await assertLines(hole, [""], options);
    }
  });

  test("is in the encoding of a byte-order mark, whatever the option says", async () => {
    const text = "\ufeffé\r\n\ufeff😀\r\n";
    await assertLines("\ufeff", []);
    for (const content of [text, utf16le(text), utf16be(text)]) {
      for (const encoding of [undefined, "gbk"]) await assertLines(content, ["é", "\ufeff😀"], { encoding });
    }
  });

  test("is otherwise in the given encoding", async () => {
    await assertLines(latin1("\x80 \x93a\x94\r\n\xe9"), ["€ “a”", "é"], { encoding: "windows-1252" });
    await assertLines(latin1("\x80"), ["€"], { encoding: "Latin1" });
    await assertLines(latin1("\xd6\xd0\n\xce\xc4"), ["中", "文"], { encoding: "gbk" });
    await assertLines(latin1("\xa2\xe3\x95\x32\x82\x36"), ["€\u{20000}"], { encoding: "gbk" });
    await assertLines(latin1("\xc7\xd1\n"), ["한"], { encoding: "windows-949" });
    await assertLines(latin1("\x95\x5c\r\n\x8e\xa6"), ["表", "示"], { encoding: "shift_jis" });
    await assertLines(utf16le("ab\n\u0a0a"), ["ab", "\u0a0a"], { encoding: "utf-16le" });
  });

  test("of iso-2022-jp is refused at the call, with a way that reads it", async () => {
    const error = /^RangeError: \w+: encoding must be .*new TextDecoderStream\("iso-2022-jp"\) into splitLines\(\)$/;
    for (const read of [sync.splitLines, async.splitLines, (options) => readLines("a", options)])
      assert.throws(() => read({ encoding: "csISO2022JP" }), error);
    const text = new Blob(["\x1b(J\\1\n\\2\n"]).stream().pipeThrough(new TextDecoderStream("iso-2022-jp"));
    assert.deepEqual(await async.pipe(text, async.splitLines(), async.collect), ["¥1", "¥2"]);
  });

  test("that is no text fails when it is delivered, and says where and what to do", async () => {
    const content = latin1(`${GOOD_TEXT}caf\xe9\n${GOOD_TEXT}`);
    const message = new RegExp(
      `^(readLines|splitLines): the line at byte ${GOOD_TEXT.length} of (".*\\.log"|the source) is not valid utf-8; ` +
        '.*encoding: .*invalid: "replace"',
    );
    await assertFaulty(content, [GOOD, GOOD], { name: "TypeError", message, start: GOOD_TEXT.length });
    await assertFaulty(latin1("\xef\xbb\xbf\xff\nb"), [[], ["b"]], { start: 0 });
    await assertLines(content, [...GOOD, "caf\ufffd", ...GOOD], { invalid: "replace" });
    const cutShort = utf16le("\ufeffa\nbc").subarray(0, -1);
    await assertFaulty(cutShort, [["a"], []], { name: "TypeError", message: /byte 6 .* not valid utf-16le/ });
  });

  test("that is too long fails when it is delivered, and its end does not count", async () => {
    const error = { name: "RangeError", message: /is longer than maxLineBytes, which is 8;/ };
    const options = { maxLineBytes: 8 };
    for (const long of ["123456789", "x".repeat(200_000)])
      await assertFaulty(
        `${GOOD_TEXT}${long}\n${GOOD_TEXT}`,
        [GOOD, GOOD],
        { ...error, start: GOOD_TEXT.length },
        options,
      );
    await assertFaulty("a\n12345678\r", [["a"], []], error, options);
    await assertFaulty(Buffer.from("ééééé"), [[], []], error, options);
    await assertLines("a\n12345678\r\r\n12345678", ["a", "12345678", "12345678"], options);
    await assertLines(utf16be("\ufeff1234\r\n"), ["1234"], options);
  });
});

describe("a start that is not UTF-8", (test) => {
  test("is refused at the first step if it is an archive's, or UTF-16's without a mark, or UTF-32's", async () => {
    const archives = {
      zstd: "\x28\xb5\x2f\xfd",
      xz: "\xfd7zXZ\0",
      zip: "PK\x03\x04",
      bzip2: "BZh91AY&SY",
      lz4: '\x04"M\x18',
      "7-Zip": "7z\xbc\xaf'\x1c",
      compress: "\x1f\x9d\x90",
      tar: `${"app.log".padEnd(257, "\0")}ustar  \0`,
    };
    for (const encoding of [undefined, "utf-8", "windows-1252"]) {
      const zipped = sync.splitLines({ encoding })([gzipSync("a\n")]);
      assert.throws(() => sync.count(zipped), /is compressed with gzip; .*createGunzip/);
      for (const [kind, start] of Object.entries(archives))
        await assertRefused(latin1(`${start}\n`), new RegExp(`is (compressed|packed) with ${kind}; `), { encoding });
      await assertRefused(latin1("\xff\xfe\0\0a\0\0\0"), /is UTF-32/, { encoding });
    }
    for (const text of ["ab\n", "a\nb", "\r\nab"]) {
      await assertRefused(utf16le(text), /UTF-16 without a byte-order mark; pass { encoding: "utf-16le" }/);
      await assertRefused(utf16be(text), /pass { encoding: "utf-16be" }/);
    }
  });

  test("is read as it is if an encoding is given, or if it only has some NULs", async () => {
    await assertLines(latin1("a\0b\0"), ["a\0b\0"], { encoding: "utf-8" });
    await assertLines(latin1("\x1f\x8b"), ["\x1f‹"], { encoding: "windows-1252" });
    await assertLines("a\0\0\0\n", ["a\0\0\0"]);
    await assertLines("BZh9 is a word\n", ["BZh9 is a word"]);
    await assertLines("\n\0a\0", ["", "\0a\0"]);
    await assertLines("a\0\nb", ["a\0", "b"]);
  });
});
