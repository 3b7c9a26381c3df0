import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { count, flow, foldBy, joinSorted, largestBy, largestWith } from "stridewise/async";
import { range } from "stridewise";
import { describe } from "../support/describe.js";

/** Counts how many of 500 rows `consume` holds at its last pull. The source is async, to await garbage collection. */
async function heldBy(consume) {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const references = [];
  let held;
  async function* rows() {
    for (let id = 0; id < 500; id++) {
      const row = { id };
      references.push(new WeakRef(row));
      yield row;
    }
    await setImmediate();
    collectGarbage();
    held = references.filter((reference) => reference.deref()).length;
  }
  await consume(rows());
  return held;
}

describe("what is held", (test) => {
  const tens = (row) => Math.floor(row.id / 10);
  const cases = {
    "largestBy holds k items": [10, largestBy(10, (row) => row.id)],
    "largestWith holds k items": [10, largestWith(10, (a, b) => a.id - b.id)],
    "foldBy holds no items": [
      0,
      foldBy(
        tens,
        () => 0,
        (size) => size + 1,
      ),
    ],
    "joinSorted holds one run": [10, (rows) => flow(joinSorted(rows, Number, tens), count)(range(50))],
  };
  for (const [title, [needed, consume]] of Object.entries(cases)) {
    test(title, async () => {
      const held = await heldBy(consume);
      assert.ok(held >= needed && held <= needed + 3, `${held} are held`);
    });
  }
});
