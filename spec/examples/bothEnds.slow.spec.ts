import assert from "node:assert/strict";
import { collect, fromIndex, range } from "stridewise";
import { isPalindrome, letters, trim } from "../../examples/bothEnds.ts";
import { run } from "../../scripts/run.ts";
import { describe } from "../support/describe.js";
import { spy } from "../support/tracked.js";

describe("the example that works from both ends", (test) => {
  test("prints its verdict", () => {
    const output = run(process.execPath, ["--import", "tsx", "examples/bothEnds.ts"]);
    assert.equal(output, '"Step on no pets!" is a palindrome.\n');
  });

  test("tells palindromes of any length", () => {
    for (const text of ["", "a", "aa", "aba", "😀a😀", letters("Step on no pets!")]) assert.ok(isPalindrome(text));
    for (const text of ["ab", "abca", "aab", letters("No pets")]) assert.ok(!isPalindrome(text));
    assert.ok(isPalindrome([1, 2, 1].values()));
    assert.ok(!isPalindrome(range(1e15)));
  });

  test("trims as a string does, and trims falsy items", () => {
    for (const text of ["", "  ", " a", "a ", " a b  "]) {
      assert.equal(collect(trim(text, (char) => char === " ")).join(""), text.trim());
    }
    assert.deepEqual(collect(trim([0, 0, 1, 0, 2, 0, 0], (x) => x === 0)), [1, 0, 2]);
  });

  test("leaves the middle unread", () => {
    const at = spy();
    const rest = trim(fromIndex(1e15, at), (index) => index < 2 || index >= 1e15 - 2);
    assert.deepEqual([rest.sizeHint()[0], at.calls.length], [1e15 - 4, 6]);
  });
});
