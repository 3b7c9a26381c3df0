import assert from "node:assert/strict";
import { collect, count, first, forEach, fromCursorPages, iter, nth, pipe, take } from "stridewise/async";
import { checkAsyncSource } from "stridewise/testing";
import { never, strict, ticks } from "../async/timing.js";
import { describe } from "../support/describe.js";

/** A source over these pages. The cursor of page i is `cursorOf(i)`, and the last page's `next` is `end`. */
function linked(pages, end = null, cursorOf = String) {
  const log = [];
  const source = fromCursorPages(async (cursor) => {
    const index = cursor === undefined ? 0 : Number(cursor);
    log.push(cursor);
    return { items: pages[index], next: index + 1 < pages.length ? cursorOf(index + 1) : end };
  });
  return { log, source };
}

/** Reads a source until it fails. Page i has the item i, and its `next` cursor is `nextOf(i)`. */
async function readUntilError(nextOf) {
  const seen = [];
  let page = 0;
  const source = fromCursorPages(() => ({ items: [page], next: nextOf(page++) }));
  const error = await pipe(
    source,
    take(100),
    forEach((item) => seen.push(item)),
  ).catch(String);
  return { seen, error };
}

describe(
  "fromCursorPages",
  strict((test) => {
    test("obeys the protocol", async () => {
      for (const pages of [[[]], [[], [1, 2], [], [], [undefined], []], [[1], [2, 3, 4]]])
        await checkAsyncSource(() => linked(pages).source);
    });

    test("ends after the items of the page that names no other", async () => {
      for (const next of [{ next: null }, { next: undefined }, { next: "" }, {}])
        assert.deepEqual(await collect(fromCursorPages(() => ({ items: [1, 2], ...next }))), [1, 2]);
      const { log, source } = linked([[1], [], [2, 3]]);
      assert.deepEqual(await collect(source), [1, 2, 3]);
      assert.deepEqual(log, [undefined, "1", "2"]);
    });

    test("ends at a last page that names the one before it, or itself", async () => {
      for (const key of ["prevCursor", "previous_cursor", "beforeCursor", "startCursor", "currentCursor"]) {
        const source = fromCursorPages((cursor) => (cursor ? { items: [2], [key]: "a" } : { items: [1], next: "b" }));
        assert.deepEqual(await collect(source), [1, 2]);
      }
      const echoing = fromCursorPages((cursor) => (cursor ? { items: [2], cursor } : { items: [1], next: "b" }));
      assert.deepEqual(await collect(echoing), [1, 2]);
    });

    test("takes zero for a cursor", async () => {
      const source = fromCursorPages((cursor) => (cursor === 0 ? { items: [2] } : { items: [1], next: 0 }));
      assert.deepEqual(await collect(source), [1, 2]);
    });

    test("fetches a page only when an item of it is needed, and starts each pass anew", async () => {
      const { log, source } = linked([[1, 2], [3, 4], [5]]);
      await iter(source).return();
      assert.deepEqual(log, []);
      assert.deepEqual(await pipe(source, take(2), collect), [1, 2]);
      assert.equal(await pipe(source, nth(3)), 4);
      assert.deepEqual(log, [undefined, undefined, "1"]);
    });

    test("awaits the items that it delivers, and no others", async () => {
      const source = fromCursorPages(() => ({ items: [never(), Promise.resolve(2)], next: null }));
      assert.equal(await pipe(source, nth(1)), 2);
      assert.equal(await count(source), 2);
    });

    test("rejects a cursor that was just used, after the items of its page", async () => {
      const cursors = [() => "a", () => 7n, () => ({ id: [7] }), () => new Date(0), () => new URL("file:///a")];
      for (const nextOf of cursors) {
        const { seen, error } = await readUntilError(nextOf);
        assert.deepEqual(seen, [0, 1]);
        assert.match(
          error,
          /^Error: fromCursorPages: next is .* again, so the pages would never end.*next: \[token, turn\]$/,
        );
      }
    });

    test("rejects a longer circle", async () => {
      for (const length of [2, 3, 10]) {
        const { seen, error } = await readUntilError((page) => (page < 5 ? `lead ${page}` : page % length));
        assert.match(error, /again/);
        assert.ok(seen.length <= 3 * (5 + length), `${seen.length} pages`);
      }
    });

    test("takes no two different cursors for the same", async () => {
      const reused = { page: 0 };
      const cursors = [(page) => new Map([[page, 1]]), (page) => Object.assign(reused, { page }), () => Symbol()];
      for (const nextOf of cursors) assert.equal((await readUntilError(nextOf)).seen.length, 100);
    });

    test("aborts the signal of a pending fetch, and of no other", async () => {
      const signals = [];
      const source = fromCursorPages(async (cursor, signal) => {
        signals.push(signal);
        if (cursor) await new Promise((_, reject) => signal.addEventListener("abort", reject));
        return { items: [1], next: "more" };
      });
      await first(source);
      const handle = iter(source);
      await handle.next();
      const pending = handle.next();
      await ticks();
      await handle.return();
      assert.equal((await pending).done, true);
      assert.deepEqual(
        signals.map(({ aborted }) => aborted),
        [false, false, true],
      );
    });

    test("leaves the signal of a failed fetch alone", async () => {
      let given;
      await assert.rejects(collect(fromCursorPages((_, signal) => Promise.reject((given = signal)))));
      assert.equal(given.aborted, false);
    });

    test("runs a lazy query once", async () => {
      let runs = 0;
      assert.deepEqual(await collect(fromCursorPages(() => ({ then: (use) => use({ items: [++runs] }) }))), [1]);
      assert.equal(runs, 1);
    });

    test("says what is wrong with an argument or an answer", async () => {
      assert.throws(() => fromCursorPages({}), /TypeError: fromCursorPages: fetchPage must be a function/);
      for (const [page, message] of [
        [undefined, /page must be \{ items, next \}, got undefined/],
        [[1], /page must be \{ items, next \}/],
        [{ data: [1] }, /page.items must be an array, got undefined; return \{ items, next \}/],
        [{ items: [1], nextPageToken: "a" }, /write \{ items, next: page.nextPageToken \}/],
        [{ items: [1], prevCursor: "a", nextCursor: "b" }, /next: page.nextCursor \}/],
        [{ items: [1], startCursor: "a", endCursor: "b" }, /next: page.endCursor \}/],
        [{ items: [1], next: false }, /next must be a cursor, or null at the end, got false; write hasMore/],
      ])
        await assert.rejects(collect(fromCursorPages(() => page)), { name: "TypeError", message });
    });
  }),
);
