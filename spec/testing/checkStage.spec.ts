// One check runs thousands of passes, so the tests for each law and for the library's stages are in the slow specs.
import assert from "node:assert/strict";
import { checkAsyncStage, checkStage } from "stridewise/testing";
import { describe } from "../support/describe.js";

const LEAK = /law 8 \(sources are closed once\) is broken .*:\n {2}next\(\)\n {2}\w+\(\) left the source open$/;

describe("a generator function that closes its source, and one that leaks it", (test) => {
  test("are told apart by checkStage", () => {
    function* closing(source) {
      for (const item of source) yield item;
    }
    function* leaking(source) {
      yield source[Symbol.iterator]().next().value;
    }
    checkStage(closing, [1]);
    assert.throws(() => checkStage(leaking, [1]), LEAK);
  });

  test("and by checkAsyncStage", async () => {
    async function* closing(source) {
      for await (const item of source) yield item;
    }
    async function* leaking(source) {
      yield (await source[Symbol.asyncIterator]().next()).value;
    }
    await checkAsyncStage(closing, [1]);
    await assert.rejects(checkAsyncStage(leaking, [1]), LEAK);
  });
});
