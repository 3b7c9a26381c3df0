import assert from "node:assert/strict";
import {
  collect,
  count,
  fromPages,
  iter,
  last,
  mapPure,
  nth,
  pipe,
  sizeHint,
  skip,
  stepBy,
  take,
} from "stridewise/async";
import { checkAsyncSource } from "stridewise/testing";
import { describe } from "../support/describe.js";
import { strict } from "./timing.js";

function paged(length, pageSize, total) {
  const log = [];
  async function fetchPage(page) {
    log.push(page);
    return Array.from({ length: Math.min(pageSize, length - page * pageSize) }, (_, at) => page * pageSize + at);
  }
  return { log, source: fromPages({ pageSize, total, fetchPage }) };
}

describe(
  "fromPages",
  strict((test) => {
    test("obeys the protocol, with and without a total", async () => {
      for (const length of [0, 3, 4])
        for (const total of [length, undefined]) await checkAsyncSource(() => paged(length, 2, total).source);
    });

    test("advances to the right item from every position, and fetches no page twice on the way", async () => {
      for (let length = 0; length < 14; length++) {
        for (const [pageSize, start] of [
          [1, 0],
          [3, 0],
          [3, 2],
          [4, 4],
        ]) {
          for (let n = 1; n < 20; n++) {
            const { log, source } = paged(length, pageSize);
            const handle = iter(source);
            const taken = (await handle.nextChunk(start)).length;
            assert.equal(await handle.advanceBy(n), Math.min(n, length - taken));
            assert.equal(await handle.nth(0), taken + n < length ? taken + n : undefined);
            assert.equal(new Set(log).size, log.length, `pages ${log}`);
          }
        }
      }
    });

    test("fetches nothing before it is needed", async () => {
      const { log, source } = paged(100, 10);
      await iter(source).return();
      assert.deepEqual(log, []);
      await pipe(source, take(10), collect);
      assert.deepEqual(log, [0]);
    });

    test("with a total, has an exact size and fetches only the pages that give an item", async () => {
      const { log, source } = paged(1e6, 100, 1e6);
      assert.deepEqual(sizeHint(source), [1e6, 1e6]);
      assert.equal(await count(source), 1e6);
      assert.equal((await pipe(source, stepBy(400_000), collect)).length, 3);
      assert.equal(await last(source), 999_999);
      assert.deepEqual(log, [0, 4000, 8000, 9999]);
    });

    test("stops at its total, or at a short page before that", async () => {
      assert.deepEqual(await collect(paged(10, 2, 3).source), [0, 1, 2]);
      const { log, source } = paged(3, 2, 10);
      assert.deepEqual(await collect(source), [0, 1, 2]);
      assert.deepEqual(log, [0, 1]);
    });

    test("without a total, fetches the page where an advance lands, once", async () => {
      const { log, source } = paged(1e6, 100);
      assert.equal(await pipe(source, nth(500_000)), 500_000);
      assert.deepEqual(log, [5000]);
    });

    test("finds an end that it overshot in a logarithmic number of fetches", async () => {
      const lastId = (source) => pipe(source, skip(5), mapPure(String), last);
      for (const [read, expected] of [
        [count, 123_457],
        [nth(1e12), undefined],
        [lastId, "123456"],
      ]) {
        const { log, source } = paged(123_457, 10);
        assert.equal(await read(source), expected);
        assert.ok(log.length <= 2 * Math.log2(12_346) + 3, `${log.length} fetches`);
      }
    });

    test("keeps the last page while it probes the empty ones after it", async () => {
      for (let length = 10; length <= 200; length += 10) {
        const { source, log } = paged(length, 10);
        assert.equal(await last(source), length - 1);
        assert.equal(new Set(log).size, log.length, `${log}`);
      }
    });

    test("refuses to count pages that never end", () => assert.rejects(count(paged(Infinity, 10).source), RangeError));

    test("awaits the items of a page", async () => {
      assert.deepEqual(await collect(fromPages({ pageSize: 2, fetchPage: () => [Promise.resolve(1)] })), [1]);
    });

    test("refuses bad options at once, and rejects a bad page", async () => {
      const fetchPage = () => [1, 2, 3];
      assert.throws(() => fromPages(), /TypeError: fromPages: pages must be/);
      assert.throws(() => fromPages({ pageSize: 0, fetchPage }), /RangeError: fromPages: pageSize must be/);
      assert.throws(() => fromPages({ pageSize: 1 }), /TypeError: fromPages: fetchPage must be/);
      for (const total of [-1, 0.5, Infinity])
        assert.throws(() => fromPages({ pageSize: 1, fetchPage, total }), RangeError);
      await assert.rejects(
        collect(fromPages({ pageSize: 2, fetchPage })),
        /RangeError: .* page 0 must be at most 2, got 3/,
      );
      await assert.rejects(
        collect(fromPages({ pageSize: 2, fetchPage: () => ({}) })),
        /TypeError: .*page 0 must be an array/,
      );
    });
  }),
);
