import assert from "node:assert/strict";
import {
  byRef,
  collect,
  iter,
  pipe,
  range,
  stop,
  tryCollect,
  tryFind,
  tryFold,
  tryForEach,
  tryReduce,
  tryRfold,
} from "stridewise";
import { describe } from "../support/describe.js";

describe("the try… consumers", (test) => {
  test("return the very stop that the callback gave, also one from another copy of the library", () => {
    for (const given of [stop(), stop(false), { [Symbol.for("stridewise.stop")]: true, value: 1 }]) {
      const f = () => given;
      for (const step of [tryFold(0, f), tryRfold(0, f), tryReduce(f), tryForEach(f), tryFind(f)]) {
        assert.equal(step([1, 2]), given);
      }
      assert.equal(tryCollect([1, given, stop(2)]), given);
    }
  });

  test("take nothing else for a stop", () => {
    const values = [undefined, null, false, { value: 1 }, new Error("returned")];
    assert.deepEqual(tryCollect(values), values);
    assert.equal(tryForEach((item) => item)(values), undefined);
    assert.equal(tryFold(0, (_, item) => item)([...values, 7]), 7);
  });

  test("only tryCollect ends at an item that is a stop", () => {
    const items = [stop(1), stop(2)];
    assert.equal(tryReduce((a, b) => a.value + b.value)(items), 3);
    assert.equal(tryFold(0, (total, { value }) => total + value)(items), 3);
    assert.equal(tryForEach(({ value }) => value)(items), undefined);
  });

  test("leave the items after the stop in a lent handle", () => {
    const numbers = iter(range(5));
    pipe(
      numbers,
      byRef,
      tryForEach((x) => x === 2 && stop()),
    );
    assert.deepEqual(collect(numbers), [3, 4]);
  });
});
