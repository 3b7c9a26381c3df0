import assert from "node:assert/strict";
import { collect, map, pipe, range, sizeHint, split } from "stridewise";
import { describe } from "../../support/describe.js";

describe("split", (test) => {
  test("cuts as a string's split does", () => {
    for (const text of ["", ",", "a", "a,", ",a", "ab,,c", ",,"]) {
      const pieces = pipe(
        text,
        split((char) => char === ","),
        map((piece) => piece.join("")),
        collect,
      );
      assert.deepEqual(pieces, text.split(","));
    }
  });

  test("gives from one array to one more than there are items", () => {
    assert.deepEqual(
      [0, 3].map((n) => pipe(range(n), split(Boolean), sizeHint)),
      [
        [1, 1],
        [1, 4],
      ],
    );
  });
});
