import assert from "node:assert/strict";
import * as mainEntry from "stridewise";
import * as asyncEntry from "stridewise/async";
import { isBareOperation } from "../../lib/testing/explaining/bare.js";
import { describe } from "../support/describe.js";

/** Whether an operation takes its source directly, like `rev`. Given `undefined`, it reports a missing source. */
function asksForSource(operation) {
  try {
    operation(undefined);
    return false;
  } catch (error) {
    return /^\w+: sources? must be iterable/.test(error.message);
  }
}

describe("the operations that are used without a call", (test) => {
  test("are known in both entries without calling them", () => {
    const exported = [...Object.entries(mainEntry), ...Object.entries(asyncEntry)];
    const functions = exported.filter(([, value]) => typeof value === "function");
    const mistaken = functions.filter(([name, operation]) => isBareOperation(name) !== asksForSource(operation));
    assert.deepEqual(
      mistaken.map(([name]) => name),
      [],
    );
  });
});
