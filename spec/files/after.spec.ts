// Tests resuming in a file that has changed. plainSplit.spec.ts covers files that have not.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import * as sync from "stridewise";
import { readJsonLines, readLines } from "stridewise/files";
import { describe } from "../support/describe.js";
import { fileWith, inBothEntries, workOf } from "./support.js";

const REPLACED = /^RangeError: read(Json)?Lines: ".*" was replaced/;

/** The last item read from a text, after a round trip through JSON. */
const savedFrom = (text, read = readLines) =>
  JSON.parse(JSON.stringify(sync.last(read(fileWith(text), { offsets: true }))));

const filesWith = (text) => [fileWith(text), fileWith(gzipSync(text))];

describe("after", (test) => {
  test(
    "begins behind the saved line, and gives it again only if its text has grown",
    inBothEntries(async ({ collect }) => {
      for (const [before, added, expected] of [
        ["a\nb\n", "", []],
        ["a\nb\n", "c\nd", ["c", "d"]],
        ["\ufeffa\n", "b\n", ["b"]],
        ["\0\0\0a\n", "b\n", ["b"]],
        ["a\nha", "", []],
        ["a\nha", "lf\nc", ["half", "c"]],
        ["a\nha", "lf", ["half"]],
        ["\0\0\0ha", "lf\n", ["half"]],
        ["a\nwhole", "\r\nc", ["c"]],
        ["a\r\nb\r", "\nc", ["c"]],
        ["a\r", "\nb", ["b"]],
      ]) {
        const after = savedFrom(before);
        for (const file of filesWith(before + added))
          assert.deepEqual(await collect(readLines(file, { after })), expected, JSON.stringify(before + added));
      }
    }),
  );

  test(
    "is a RangeError where the file has anything else at that place",
    inBothEntries(async ({ count }) => {
      const after = savedFrom("one\ntwo\n");
      for (const text of [
        "",
        "one\n",
        "one\ntwo",
        "one\ntoo\nmore\n",
        "one\ntwofold\n",
        "one two\nmore\n",
        "on\ntwo\r\n\n",
        "\0".repeat(8) + "new\n",
      ]) {
        for (const file of filesWith(text))
          await assert.rejects(async () => count(readLines(file, { after })), REPLACED, JSON.stringify(text));
      }
    }),
  );

  test("is the start if it is undefined, or null as JSON has that", () => {
    for (const after of [undefined, null])
      assert.deepEqual([...readLines(fileWith("a\nb"), { after, start: 2 })], ["b"]);
  });

  test("reads little but the saved line", async () => {
    const text = "line\n".repeat(100_000);
    const [file, after] = [fileWith(`${text}new\n`), savedFrom(text)];
    const { result, read } = await workOf(() => [...readLines(file, { after })]);
    assert.deepEqual(result, ["new"]);
    assert.ok(read < 3 * 8192, `${read} bytes`);
  });

  test(
    "knows a line of JSON by its value",
    inBothEntries(async ({ collect }) => {
      const line = '{"a": -0, "b": [1e400, "é"]}\n';
      const after = savedFrom(line, readJsonLines);
      const reordered = { ...after, value: { b: after.value.b, a: after.value.a } };
      for (const saved of [after, reordered])
        assert.deepEqual(await collect(readJsonLines(fileWith(`${line}2\n`), { after: saved })), [2]);
      for (const other of [line.replace("-0", " 1"), line.replace("{", "<")])
        await assert.rejects(async () => collect(readJsonLines(fileWith(other), { after })), REPLACED);
      assert.deepEqual(
        await collect(readJsonLines(fileWith("1\n23\n"), { after: savedFrom("1\n2", readJsonLines) })),
        [23],
      );
      assert.throws(() => readLines("a", { after }), /^TypeError: readLines: after.text must be a string/);
    }),
  );

  test("knows what parse gave, also a date, a bigint that was saved as a string, or nothing", () => {
    const file = fileWith("1\n2\n");
    for (const [parse, value] of [
      [(text) => new Date(Number(text)), new Date(1).toJSON()],
      [BigInt, "1"],
      [() => undefined, undefined],
    ])
      assert.deepEqual([...readJsonLines(file, { parse, after: { value, start: 0, end: 2 } })], [parse("2")]);
  });
});
