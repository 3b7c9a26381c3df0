import assert from "node:assert/strict";
import * as sync from "stridewise";
import { readJsonLines } from "stridewise/files";
import { describe } from "../support/describe.js";
import { spy } from "../support/tracked.js";
import { fileWith, inBothEntries, utf16be, utf16le, withWrapped, workOf } from "./support.js";

const fileOf = (...lines) => fileWith(`${lines.join("\n")}\n`);

describe("readJsonLines", (test) => {
  test(
    "parses only what it delivers",
    inBothEntries(async ({ collect, pipe, stepBy }) => {
      const parsed = [];
      const noted = (parse) => (text) => (parsed.push(text), parse(text));
      const sampled = () => pipe(readJsonLines(fileOf(...sync.range(100_000, 101_000))), stepBy(600), collect);
      const { result, decoded } = await workOf(() => withWrapped(JSON, ["parse"], noted, sampled));
      assert.deepEqual([result, parsed.length, decoded], [[100_000, 100_600], 2, 14]);
    }),
  );

  test(
    "names the file and the byte of a line that is no JSON, when that is delivered",
    inBothEntries(async ({ collect, count, nth }) => {
      const file = fileWith('[1]\n\n{"a":\n[2]');
      assert.deepEqual([await count(readJsonLines(file)), await nth(2)(readJsonLines(file))], [3, [2]]);
      assert.deepEqual(await collect(readJsonLines(file, { start: ([n]) => n >= 2 })), [[2]]);
      for (const reverse of [false, true]) {
        const message = new RegExp(`^readJsonLines: the line at byte 5 of "${file}" is not JSON \\(.*\\)$`);
        for (const parse of [undefined, JSON.parse])
          await assert.rejects(async () => collect(readJsonLines(file, { reverse, parse })), {
            name: "SyntaxError",
            message,
            start: 5,
          });
      }
    }),
  );

  test("says so if the file looks like one JSON array, from either end", () => {
    for (const text of [JSON.stringify([{ a: 1 }], null, 2), '\ufeff[{"a":1},\r\n{"a":2}]\r\n', "[1,\n2]"]) {
      for (const read of [sync.first, sync.last])
        assert.throws(() => read(readJsonLines(fileWith(text))), /looks like one JSON array, so give all/);
    }
    assert.throws(() => sync.first(readJsonLines(fileWith('{\n"a": 1\n}'))), /looks like one JSON object/);
    assert.throws(() => sync.first(readJsonLines(fileWith("[14:02] up\n"))), /is not JSON \(.*\)$/);
  });

  test(
    "passes over a byte-order mark before any line, and over a hole",
    inBothEntries(async ({ collect, count }) => {
      const text = '\ufeff{"a":1}\r\n\ufeff{"a":2}\r\n\ufeff\r\n\ufeff\ufeff"\ufeff"\n\ufeff';
      const values = [{ a: 1 }, { a: 2 }, "\ufeff"];
      for (const file of [fileWith(text), fileWith(utf16le(text)), fileWith(`\0\0\0\n${text}\n\0\0`)]) {
        assert.deepEqual([await collect(readJsonLines(file)), await count(readJsonLines(file))], [values, 3]);
        assert.deepEqual(await collect(readJsonLines(file, { reverse: true, parse: JSON.parse })), values.toReversed());
        assert.deepEqual(await collect(readJsonLines(file, { start: ({ a }) => a !== 1 })), values.slice(1));
      }
    }),
  );
});

describe("an integer in a line", (test) => {
  test(
    "that no number holds is a RangeError that names the line and shows parse",
    inBothEntries(async ({ collect }) => {
      for (const digits of ["1234567890123456789", "-9007199254740993", `1${"0".repeat(400)}`]) {
        for (const line of [digits, `{"id":${digits}}`, `["\\\\", "\\" ${digits} ", ${digits} ,1]`]) {
          const file = fileOf("1", line);
          const message = new RegExp(`^readJsonLines: the line at byte 2 .*${digits.slice(0, 19)}.*parse: JSON.parse`);
          await assert.rejects(async () => collect(readJsonLines(file)), { name: "RangeError", message, start: 2 });
          assert.deepEqual(await collect(readJsonLines(file, { parse: JSON.parse })), [1, JSON.parse(line)]);
        }
      }
    }),
  );

  test("is found behind a byte-order mark", () => {
    const lines = readJsonLines(fileOf("1", "\ufeff1234567890123456789"));
    assert.throws(() => sync.collect(lines), { name: "RangeError", start: 2 });
  });

  test("is found at every place", () => {
    for (let width = 0; width < 40; width++)
      assert.throws(() => sync.first(readJsonLines(fileOf(`["${"1".repeat(width)}",9007199254740993]`))), RangeError);
  });

  test("is fine if a number holds it, and so are digits in a string, a fraction or an exponent", () => {
    const big = "1234567890123456789";
    const lines = [
      "9007199254740991",
      "-9007199254740992",
      "[18446744073709551616]",
      "6.02e23",
      `0.${big}`,
      `${big}.5`,
    ];
    lines.push(`${big}e3`, `1e-${big}`, `"${big}"`, `{"\\"":"a: ${big}, b"}`, `{"a":"\\\\","b":"[${big}]"}`);
    assert.deepEqual(
      sync.collect(readJsonLines(fileOf(...lines))),
      lines.map((line) => JSON.parse(line)),
    );
  });
});

describe("parse", (test) => {
  test(
    "gets the text of each delivered line, and gives the item and what start sees",
    inBothEntries(async ({ collect, nth }) => {
      const file = fileOf("1234567890123456789", "", "1234567890123456790");
      const parse = spy(BigInt);
      assert.deepEqual(
        [await nth(1)(readJsonLines(file, { parse })), parse.calls],
        [1234567890123456790n, ["1234567890123456790"]],
      );
      const options = { parse, offsets: true, start: (id) => id > 1234567890123456789n };
      assert.deepEqual(await collect(readJsonLines(file, options)), [
        { value: 1234567890123456790n, start: 21, end: 41 },
      ]);
    }),
  );

  test("has its own error passed on, with the line's start", () => {
    const refusal = new TypeError("no id");
    const parse = (text) => JSON.parse(text).id ?? assert.fail(refusal);
    assert.throws(
      () => sync.collect(readJsonLines(fileOf('{"id":1}', "{}"), { parse })),
      (error) => error === refusal && error.start === 9,
    );
  });

  test("must be a synchronous function", () => {
    assert.throws(() => readJsonLines("a", { parse: JSON }), /^TypeError: readJsonLines: parse must be a function/);
    assert.throws(
      () => readJsonLines("a", { parse: async () => 1 }),
      /^TypeError: readJsonLines: parse must be synchronous/,
    );
  });
});

describe("containing, over JSON", (test) => {
  test(
    "finds a string however its writer has escaped it",
    inBothEntries(async ({ collect, count }) => {
      for (const [containing, hits, misses] of [
        ["Zürich", ['"Zürich"', '"Z\\u00fcrich"', '"\\u005A\\u00FCrich"'], ['"Z\\\\u00fcrich"', '"Z\\u00f6rich"']],
        ["/api/pay", ['"/api/pay"', '"\\/api\\/pay"', '"\\u002fapi/pay"'], ['"/api\\\\/pay"']],
        ["<b>", ['"\\u003cb\\u003e"'], ['"\\u003ci\\u003e"']],
        ["東京😀", ['"\\u6771\\u4eac\\ud83d\\ude00"', '"\\u6771京😀"'], ['"\\u6771\\u4eac\\ud83d"']],
        ['"error"', ['"error"'], ['"an \\"error\\" "', '"an \\u0022error\\u0022 "']],
        ['\\"hi\\"', ['"\\"hi\\""', '"\\u0022hi\\u0022"'], ['"hi"']],
        ["\\u00fc", ['"\\u00fc"'], ['"ü"']],
      ]) {
        const text = `${[...misses, ...hits, ...misses].join("\n")}\n`;
        const values = hits.map((line) => JSON.parse(line));
        for (const file of [fileWith(text), ...[utf16le, utf16be].map((write) => fileWith(write(`\ufeff${text}`)))]) {
          assert.deepEqual(await collect(readJsonLines(file, { containing })), values);
          assert.deepEqual(await collect(readJsonLines(file, { containing, reverse: true })), values.toReversed());
          assert.equal(await count(readJsonLines(file, { containing })), hits.length);
        }
      }
    }),
  );

  test("decodes only the lines that have the string or an escape of one of its characters, from either end", async () => {
    const lineAt = (index) =>
      index % 5000 === 7 ? '"Z\\u00fcrich"' : index % 5000 === 99 ? '"Zürich"' : '"Gen\\u00e8ve \\n"';
    const file = fileOf(Array.from({ length: 100_000 }, (_, index) => lineAt(index)).join("\n"));
    for (const reverse of [false, true]) {
      const { result, decoded } = await workOf(() =>
        sync.collect(readJsonLines(file, { containing: "Zürich", reverse })),
      );
      assert.deepEqual([result, decoded], [Array(40).fill("Zürich"), 20 * 14 + 20 * 10]);
    }
  });
});
