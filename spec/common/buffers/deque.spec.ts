import assert from "node:assert/strict";
import { Deque } from "../../../lib/common/buffers/deque.js";
import { describe } from "../../support/describe.js";
import { dice } from "../../support/dice.js";

describe("Deque", (test) => {
  test("acts as an array does while it wraps and grows", () => {
    const roll = dice(1);
    const [deque, array] = [new Deque(), []];
    for (let item = 0; item < 2000; item++) {
      const step = roll.pick(["push", "push", "unshift", "unshift", "pop", "shift", "drop"]);
      if (step === "drop") {
        const [n, back] = [roll.below(3), roll.below(2) > 0];
        assert.equal(deque.drop(n, back), array.splice(back ? Math.max(0, array.length - n) : 0, n).length);
      } else if (step === "push" || step === "unshift") for (const side of [deque, array]) side[step](item);
      else if (array.length > 0) assert.equal(deque[step](), array[step]());
      assert.deepEqual(deque.slice(), array);
    }
  });
});
