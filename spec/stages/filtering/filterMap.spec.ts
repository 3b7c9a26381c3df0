import assert from "node:assert/strict";
import { collect, filterMap, first, pipe, range, rev, sizeHint } from "stridewise";
import { describe } from "../../support/describe.js";
import { spy } from "../../support/tracked.js";

describe("filterMap", (test) => {
  test("drops null and undefined, and no other falsy result", () => {
    const items = [0, null, "", undefined, false, NaN];
    assert.deepEqual(
      pipe(
        items,
        filterMap((x) => x),
        collect,
      ),
      [0, "", false, NaN],
    );
  });

  test("reads from the back without seeing the front", () => {
    const f = spy((x) => (x % 2 ? null : -x));
    assert.equal(pipe(range(1e15), filterMap(f), rev, first), 2 - 1e15);
    assert.equal(f.calls.length, 2);
  });

  test("keeps the upper bound", () => {
    assert.deepEqual(pipe(range(5), filterMap(String), sizeHint), [0, 5]);
  });
});
