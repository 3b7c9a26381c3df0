import assert from "node:assert/strict";
import { ENTRIES, fails } from "../support/bothEntries.js";
import { describe } from "../support/describe.js";

const itself = (item) => item;
const refusal = (message) => ({ name: "TypeError", message });

for (const [entry, { keyBy, mean, meanBy, rangeFrom, sumBy, toObject }] of ENTRIES) {
  describe(`the everyday consumers of ${entry}`, (test) => {
    test("sumBy adds numbers or bigints, and nothing that + would coerce", async () => {
      assert.deepEqual([await sumBy(itself)([]), await sumBy(BigInt)([1, 2])], [0, 3n]);
      for (const items of [["1"], [1, null], [1, undefined], [1, 2n], [1n, 2]])
        await fails(() => sumBy(itself)(items), refusal(/^sumBy: the results of f must be all numbers or all bigints/));
    });

    test("mean and meanBy take only numbers", async () => {
      assert.deepEqual([await mean([]), await meanBy(itself)([]), await mean([1, NaN])], [undefined, undefined, NaN]);
      for (const bad of ["1", null, undefined, true, 1n]) {
        await fails(() => mean([1, bad]), refusal(/^mean: items must be numbers, got/));
        await fails(() => meanBy(itself)([bad]), refusal(/^meanBy: the results of f must be numbers, got/));
      }
    });

    test("keyBy keeps a key's first place and its last item", async () => {
      assert.deepEqual([...(await keyBy((word) => word.length)(["a", "bc", "d"]))].flat(), [1, "d", 2, "bc"]);
    });

    test("toObject takes any key as Object.fromEntries does", async () => {
      const entries = ["__proto__", "toString", Symbol.iterator, 2, "a", "__proto__"].map((key, at) => [key, { at }]);
      const [actual, expected] = [await toObject(entries), Object.fromEntries(entries)];
      assert.equal(Object.getPrototypeOf(actual), Object.prototype);
      assert.deepEqual(Reflect.ownKeys(actual), Reflect.ownKeys(expected));
      for (const [key] of entries)
        assert.deepEqual(Object.getOwnPropertyDescriptor(actual, key), Object.getOwnPropertyDescriptor(expected, key));
      await fails(() => toObject(["ab"]), refusal(/^toObject: items must be \[key, value\] entries/));
    });

    test("each refuses an endless source", async () => {
      for (const read of [sumBy(itself), mean, meanBy(itself), keyBy(itself), toObject])
        await fails(() => read(rangeFrom(0)), /^RangeError: \w+: source is endless/);
    });
  });
}
