import assert from "node:assert/strict";
import { collect, enumerate, first, inspect, pipe, range, rev, sizeHint, stepBy, stop } from "stridewise";
import { describe } from "../../support/describe.js";
import { spy } from "../../support/tracked.js";

describe("inspect", (test) => {
  test("sees the items that are passed over, and ignores what its callback returns", () => {
    const f = spy(() => stop());
    assert.deepEqual(pipe(range(5), inspect(f), stepBy(3), collect), [0, 3]);
    assert.deepEqual(f.calls, [0, 1, 2, 3, 4]);
  });

  test("keeps an exact size, and the back end that needs one", () => {
    assert.deepEqual(pipe(range(1e15), inspect(String), sizeHint), [1e15, 1e15]);
    assert.deepEqual(pipe(range(1e15), inspect(String), enumerate, rev, first), [1e15 - 1, 1e15 - 1]);
  });
});
