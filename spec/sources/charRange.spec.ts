import assert from "node:assert/strict";
import { charRange, count, last, nth, pipe } from "stridewise";
import { describe } from "../support/describe.js";

describe("charRange", (test) => {
  test("covers all of Unicode but the surrogates", () => {
    const all = charRange("\0", "\u{10ffff}");
    assert.deepEqual([count(all), pipe(all, nth(0xd800)), last(all)], [0x110000 - 0x800, "\ue000", "\u{10ffff}"]);
  });

  test("refuses what is not one character", () => {
    for (const text of ["", "ab", "a\n", "\ud800", "\udfff", "e\u0301"]) {
      assert.throws(() => charRange(text, "z"), /^RangeError: charRange: first must be a string of one code point/);
    }
    assert.throws(() => charRange("0", 9), /^TypeError: charRange: last/);
  });
});
