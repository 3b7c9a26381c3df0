import assert from "node:assert/strict";
import { range } from "stridewise";
import {
  chunks,
  collect,
  count,
  first,
  flow,
  forEach,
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
  takeLast,
} from "stridewise/async";
import { checkAsyncSource } from "stridewise/testing";
import { describe } from "../support/describe.js";
import { strict } from "../async/timing.js";

function paged(length, pageSize, total) {
  const log = [];
  async function fetchPage(page) {
    log.push(page);
    return Array.from({ length: Math.min(pageSize, length - page * pageSize) }, (_, at) => page * pageSize + at);
  }
  return { log, source: fromPages({ pageSize, total, fetchPage }) };
}

const CAPPED = /^Error: fromPages: page \d+ has \d+ of \d+ items, .* caps the page size, or repeats .* fromSlices/;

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

    test("stops at its total, or at a short page before that if the next is empty", async () => {
      assert.deepEqual(await collect(paged(10, 2, 3).source), [0, 1, 2]);
      const { log, source } = paged(3, 2, 10);
      assert.deepEqual(await collect(source), [0, 1, 2]);
      assert.deepEqual(log, [0, 1, 2]);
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

    test("without a total, reads in order for takeLast, and so asks for no page past a short one", async () => {
      for (const n of [1, 2]) {
        const { source, log } = paged(45, 10);
        assert.deepEqual([await pipe(source, takeLast(n), last), log], [44, [0, 1, 2, 3, 4]]);
      }
    });

    test("keeps the last page while it probes the empty ones after it", async () => {
      for (let length = 10; length <= 200; length += 10) {
        const { source, log } = paged(length, 10);
        assert.equal(await last(source), length - 1);
        assert.equal(new Set(log).size, log.length, `${log}`);
      }
    });

    test("refuses to count pages that never end", () =>
      assert.rejects(count(paged(Infinity, 10).source), /RangeError: fromPages: found no end .* give a total/));

    test("looks for the end before a very long advance, and stays within twice the size", async () => {
      for (const [read, expected] of [
        [(source) => pipe(source, chunks(10), count), 20],
        [(source) => pipe(source, stepBy(7), count), 29],
        [nth(2 ** 40), undefined],
      ]) {
        const { log, source } = paged(200, 10);
        assert.equal(await read(source), expected);
        assert.ok(Math.max(...log) <= 40 && log.length <= 10, `pages ${log}`);
      }
      assert.equal(await pipe(paged(Infinity, 10).source, nth(2 ** 52)), 2 ** 52);
    });

    test("checks the page before a short one, unless it has seen that or the total agrees", async () => {
      for (const [read, total, pages] of [
        [collect, undefined, [0, 1, 2]],
        [nth(22), undefined, [2, 1]],
        [nth(22), 25, [2]],
        [nth(22), 24, [2, 1]],
      ]) {
        const { log, source } = paged(25, 10, total);
        await read(source);
        assert.deepEqual(log, pages);
      }
    });

    test("delivers a capped page 0, whose items are right, and nothing of a later one", async () => {
      const capped = (total) => fromPages({ pageSize: 5, total, fetchPage: (page) => [2 * page, 2 * page + 1] });
      assert.equal(await first(capped(20)), 0);
      const seen = [];
      await assert.rejects(pipe(capped(20), forEach(seen.push.bind(seen))), CAPPED);
      assert.deepEqual(seen, [0, 1]);
      for (const total of [20, undefined])
        for (const index of [5, 9, 11]) await assert.rejects(pipe(capped(total), nth(index)), CAPPED);
    });

    test("rejects an empty page 0 that is followed by the promised items", async () => {
      const fetchPage = (page) => (page === 1 ? ["a"] : []);
      await assert.rejects(collect(fromPages({ pageSize: 2, total: 1, fetchPage })), /ask it for page \+ 1/);
    });

    test("finds the last item of a collection that has shrunk", async () => {
      for (let length = 0; length < 20; length++) {
        assert.equal(await last(paged(length, 3, 20).source), length ? length - 1 : undefined);
        assert.equal(await pipe(paged(length, 3, 20).source, skip(length), last), undefined);
      }
    });

    test("asks once for page 1 after a short page 0 without a total, and rejects if that has other items", async () => {
      const rows = [...range(730)].map((id) => ({ id, big: 1n }));
      const capped = (page) => rows.slice(100 * page, 100 * page + 100);
      for (const read of [collect, count, last, nth(100), flow(takeLast(2), collect)])
        await assert.rejects(read(fromPages({ pageSize: 500, fetchPage: capped })), CAPPED);

      const circle = () => {
        const row = { id: 1n, at: new Date(0) };
        return [Object.assign(row, { parent: { rows: [row] } })];
      };
      for (const second of [
        () => [],
        circle,
        () => Promise.reject(new Error("400")),
        () => assert.fail(),
        () => ({}),
      ]) {
        for (const [read, expected, pages] of [
          [collect, circle(), [0, 1]],
          [count, 1, [0, 1]],
          [last, circle()[0], [0, 1]],
          [first, circle()[0], [0]],
        ]) {
          const log = [];
          const fetchPage = (page) => (log.push(page), page === 0 ? circle() : second());
          assert.deepEqual([await read(fromPages({ pageSize: 500, fetchPage })), log], [expected, pages]);
        }
      }
    });

    test("gives fetchPage the page alone, and its object as this", async () => {
      const calls = [];
      const pages = {
        pageSize: 2,
        fetchPage(...args) {
          return { items: [calls.push([this, ...args])], total: 1 };
        },
      };
      await collect(fromPages(pages));
      assert.deepEqual(calls, [[pages, 0]]);
    });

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
