import assert from "node:assert/strict";
import { ADVANCE_BACK_BY, ADVANCE_BY, iter, NEXT_BACK, peekable, SIZE_HINT } from "stridewise";
import * as A from "stridewise/async";
import { checkAsyncSource, checkSource } from "stridewise/testing";
import { describe } from "../support/describe.js";

function* items() {
  yield 1;
}

async function* asyncItems() {
  yield 1;
}

const KEYS = [
  [ADVANCE_BY, "[Symbol.advanceBy]", "advanceBy"],
  [SIZE_HINT, "[SIZE_HINT]", "sizeHint"],
  [NEXT_BACK, "[NEXT_BACK]", "nextBack"],
  [ADVANCE_BACK_BY, "[ADVANCE_BACK_BY]", "advanceBackBy"],
];

const saying =
  (...parts) =>
  ({ message }) => (parts.forEach((part) => assert.ok(message.includes(part), message)), true);

describe("a protocol method that nothing would call", (test) => {
  test("on the iterable is reported with where it belongs", async () => {
    for (const [key, spelling] of KEYS) {
      const [sync, async] = [{ [Symbol.iterator]: items }, { [Symbol.asyncIterator]: asyncItems }].map(
        (iterable) => () => Object.create({ ...iterable, [key]: () => 0 }),
      );
      const start = `the iterable has ${spelling}, but its iterator has not`;
      assert.throws(() => checkSource(sync), saying(`checkSource: ${start}`, "[Symbol.iterator]() returns"));
      await assert.rejects(checkAsyncSource(sync), saying(`checkAsyncSource: ${start}`, "[Symbol.iterator]() returns"));
      await assert.rejects(checkAsyncSource(async), saying(start, "[Symbol.asyncIterator]() returns"));
    }
  });

  test("under a plain name is reported with its key", async () => {
    for (const [, spelling, name] of KEYS) {
      const expected = saying(`the iterator has ${name}, which nothing will call; write ${spelling}`);
      assert.throws(() => checkSource(() => Object.assign(items(), { [name]: () => 0 })), expected);
      await assert.rejects(
        checkAsyncSource(() => Object.assign(asyncItems(), { [name]: () => 0 })),
        expected,
      );
    }
  });

  test("under a key that was not yet defined is reported with the import", () => {
    const make = () => Object.assign(items(), { [undefined]: () => 0 });
    assert.throws(() => checkSource(make), saying('import "stridewise/protocol" before'));
  });

  test("is not found on the library's handles", async () => {
    for (const open of [iter, peekable]) checkSource(() => open(items()));
    await checkAsyncSource(() => A.peekable(asyncItems()));
  });
});
