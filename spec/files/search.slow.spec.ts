// Searches full-size blocks, in which the kernel finds thousands of near matches.
import assert from "node:assert/strict";
import { collect, count } from "stridewise";
import { readJsonLines, readLines } from "stridewise/files";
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

describe("containing, where nearly every place is a near miss", (test) => {
  test("gives the lines that includes picks", () => {
    const { below, pick } = dice(2);
    const lineOf = (unit) => unit.repeat(below(40)) + pick(["", "c"]) + unit.repeat(below(40));
    for (const unit of ["a", "ab", "aab", "\u6161"]) {
      const lines = Array.from({ length: 12_000 }, () => lineOf(unit));
      const text = `\ufeff${lines.join("\n")}\n`;
      for (const path of [fileWith(text), fileWith(utf16le(text))]) {
        for (const containing of [unit.repeat(70), `${unit.repeat(35)}c${unit.repeat(30)}`]) {
          const hits = lines.filter((line) => line.includes(containing));
          assert.deepEqual(collect(readLines(path, { containing })), hits);
          assert.deepEqual(collect(readLines(path, { containing, reverse: true })), hits.toReversed());
        }
      }
    }
  });
});

describe("containing, in long JSON whose characters are escaped at random", (test) => {
  test("gives the values that includes picks", () => {
    const { below, pick, some } = dice(3);
    const values = Array.from({ length: 30_000 }, () => some(30, () => pick("xxxy/ü東")).join(""));
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    const spell = (unit) => (below(9) ? unit : unit === "/" ? "\\/" : escape(unit));
    const text = `\ufeff${values.map((value) => `"${value.replace(/./g, spell)}"\n`).join("")}`;
    for (const path of [fileWith(text), fileWith(utf16le(text))]) {
      for (const containing of ["ü", "y/ü", "東東y", "xxxxxxy"]) {
        const hits = values.filter((value) => value.includes(containing));
        assert.deepEqual(collect(readJsonLines(path, { containing })), hits);
        assert.deepEqual(collect(readJsonLines(path, { containing, reverse: true })), hits.toReversed());
      }
    }
  });
});
