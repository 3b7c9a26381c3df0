import assert from "node:assert/strict";
import { chunkBy, collect, nth, pipe, range, rangeFrom, sizeHint } from "stridewise";
import { describe } from "../../support/describe.js";
import { spy } from "../../support/tracked.js";

describe("chunkBy", (test) => {
  test("compares keys as a Map does, and gives the first key of a run", () => {
    const runs = pipe(
      [NaN, NaN, -0, 0, undefined, null],
      chunkBy((x) => x),
      collect,
    );
    assert.deepEqual(runs, [
      [NaN, [NaN, NaN]],
      [-0, [-0, 0]],
      [undefined, [undefined]],
      [null, [null]],
    ]);
  });

  test("calls key once for each item, and reads one item past a run", () => {
    const key = spy((x) => x >> 1);
    assert.deepEqual(pipe(rangeFrom(0), chunkBy(key), nth(1)), [1, [2, 3]]);
    assert.deepEqual(key.calls, [0, 1, 2, 3, 4]);
  });

  test("promises one run of a source that has any item", () => {
    assert.deepEqual(
      [0, 3].map((n) => pipe(range(n), chunkBy(String), sizeHint)),
      [
        [0, 0],
        [1, 3],
      ],
    );
  });
});
