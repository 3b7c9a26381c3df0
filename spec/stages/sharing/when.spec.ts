import assert from "node:assert/strict";
import { collect, pipe, rev, when } from "stridewise";
import { describe } from "../../support/describe.js";

describe("when", (test) => {
  test("goes by truthiness, and without the stage gives the source itself", () => {
    const source = [1, 2];
    for (const condition of [true, 1, "yes"]) assert.deepEqual(pipe(source, when(condition, rev), collect), [2, 1]);
    for (const condition of [false, 0, "", undefined]) assert.equal(pipe(source, when(condition, rev)), source);
  });

  test("refuses bad arguments, whichever way the condition goes", () => {
    assert.throws(() => when(false, [1]), /^TypeError: when: stage must be a function/);
    assert.throws(() => when(() => false, rev), /^TypeError: when: condition must be a value, not a function/);
    assert.throws(() => when(false, rev)(5), /^TypeError: when: source must be iterable/);
  });
});
