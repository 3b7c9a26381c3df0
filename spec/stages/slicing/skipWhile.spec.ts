import assert from "node:assert/strict";
import { iter, nth, pipe, range, skipWhile } from "stridewise";
import { describe } from "../../support/describe.js";
import { spy } from "../../support/tracked.js";

describe("skipWhile", (test) => {
  test("passes skips on, and calls the predicate no more, after the first item that it keeps", () => {
    const predicate = spy((x) => x < 2);
    assert.equal(pipe(range(1e15), skipWhile(predicate), nth(1e14)), 1e14 + 2);
    assert.deepEqual(predicate.calls, [0, 1, 2]);
  });

  test("has the source's size from then on", () => {
    const it = pipe(
      range(10),
      skipWhile((x) => x < 2),
      iter,
    );
    assert.deepEqual(it.sizeHint(), [0, 10]);
    it.next();
    assert.deepEqual(it.sizeHint(), [7, 7]);
  });
});
