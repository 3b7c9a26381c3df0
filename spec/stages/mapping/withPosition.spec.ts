import assert from "node:assert/strict";
import { collect, last, map, mapPure, nth, pipe, range, withPosition } from "stridewise";
import { describe } from "../../support/describe.js";
import { spy } from "../../support/tracked.js";

describe("withPosition", (test) => {
  test("names each position", () => {
    const positions = (n) =>
      pipe(
        range(n),
        withPosition,
        map(([position]) => position),
        collect,
      );
    assert.deepEqual([0, 1, 2, 4].map(positions), [
      [],
      ["only"],
      ["first", "last"],
      ["first", "middle", "middle", "last"],
    ]);
  });

  test("passes a skip on, and produces only the item and the one after it", () => {
    const f = spy();
    assert.deepEqual(pipe(range(1e15), mapPure(f), withPosition, nth(1e12)), ["middle", 1e12]);
    assert.deepEqual(f.calls, [1e12, 1e12 + 1]);
    assert.deepEqual(pipe(range(1e15), withPosition, last), ["last", 1e15 - 1]);
  });
});
