// Blocks of full size, in which the kernel meets false alarms by the thousand.
import assert from "node:assert/strict";
import { collect, count } from "stridewise";
import { readLines } from "stridewise/files";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";
import { fileWith, utf16le } from "./support.js";

describe("containing, in a long text of few letters", (test) => {
  test("gives the lines that includes picks", () => {
    const { below, pick, some } = dice(1);
    const lines = Array.from({ length: 30_000 }, () => some(99, () => pick("aaaabbbc\u6100")).join(""));
    const text = `\ufeff${lines.join("\n")}\n`;
    for (const path of [fileWith(text), fileWith(utf16le(text))]) {
      for (const length of [1, 2, 3, 5, 8, 12, 20, 70]) {
        const containing = pick(lines.filter((line) => line.length > 80)).substr(below(10), length);
        const hits = lines.filter((line) => line.includes(containing));
        assert.deepEqual(collect(readLines(path, { containing })), hits);
        assert.deepEqual(collect(readLines(path, { containing, reverse: true })), hits.toReversed());
        for (const reverse of [false, true]) assert.equal(count(readLines(path, { containing, reverse })), hits.length);
      }
    }
  });
});
