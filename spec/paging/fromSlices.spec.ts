import assert from "node:assert/strict";
import * as S from "stridewise";
import * as A from "stridewise/async";
import { checkAsyncSource, checkSource } from "stridewise/testing";
import { never, seededRandom, strict, ticks } from "../async/timing.js";
import { describe } from "../support/describe.js";

const upTo = (length) => Array.from({ length }, (_, index) => index);

/**
 * A source of the numbers below `length`, and the offsets that it fetched.
 *
 * @param options `cap()` limits each slice, and `tells` is the total in each response.
 */
function sliced(lib, length, { sliceSize = 10, total, cap = () => Infinity, tells } = {}) {
  const log = [];
  function answer(offset, limit) {
    assert.ok(offset >= 0 && limit > 0 && limit <= sliceSize, `asked for ${limit} at ${offset}`);
    log.push(offset);
    const items = Array.from({ length: Math.min(limit, cap(), length - offset) }, (_, at) => offset + at);
    return tells === undefined ? items : { items, total: tells };
  }
  const fetchSlice = lib === S ? answer : async (offset, limit) => answer(offset, limit);
  return { log, source: lib.fromSlices({ sliceSize, total, fetchSlice }) };
}

for (const [entry, lib, check] of [
  ["stridewise", S, checkSource],
  ["stridewise/async", A, checkAsyncSource],
]) {
  const { collect, count, last, nth, pipe, stepBy } = lib;
  const failure = async (read) => String(await (async () => read())().catch((error) => error));

  describe(
    `fromSlices of ${entry}`,
    strict((test) => {
      test("obeys the protocol without the total option", async () => {
        for (const options of [{ sliceSize: 2 }, { cap: () => 3 }, { sliceSize: 3, tells: 4 }])
          await check(() => sliced(lib, 4, options).source);
        await check(() => sliced(lib, 0).source);
      });

      test("answers any steps as an array does, however short the slices come", async () => {
        const random = seededRandom();
        for (let run = 0; run < 400; run++) {
          const length = random(60);
          const known = [{}, { total: length }, { tells: length }][random(3)];
          const cap = [() => Infinity, () => 3, () => 1 + random(8)][random(3)];
          const handle = lib.iter(sliced(lib, length, { sliceSize: 1 + random(12), cap, ...known }).source);
          const model = S.iter(upTo(length));
          const methods = ["nth", "advanceBy", ...(lib === S ? ["nthBack", "advanceBackBy"] : [])];
          for (let step = 0; step < 12; step++) {
            const [method, n] = [methods[random(methods.length)], [0, 0, 1, 4, 15, random(9) ? 2 : 2 ** 41][random(6)]];
            assert.equal(await handle[method](n), model[method](n), `run ${run}: ${method}(${n})`);
            const [[lower, upper], [left]] = [handle.sizeHint(), model.sizeHint()];
            assert.ok(lower <= left && left <= upper, `run ${run}: the hint`);
          }
        }
      });

      test("goes on where a short slice stopped, and ends at an empty one or at the total", async () => {
        for (const [known, offsets] of [
          [{}, [0, 3, 6, 7]],
          [{ total: 7 }, [0, 3, 6]],
          [{ tells: 7 }, [0, 3, 6]],
          [{ total: 9 }, [0, 3, 6, 7]],
        ]) {
          const { log, source } = sliced(lib, 7, { cap: () => 3, ...known });
          assert.deepEqual(await collect(source), upTo(7));
          assert.deepEqual(log, offsets);
        }
      });

      test("fetches only where a skip lands", async () => {
        for (const known of [{}, { total: 1e6 }, { tells: 1e6 }]) {
          const { log, source } = sliced(lib, 1e6, known);
          assert.deepEqual(
            await pipe(source, lib.skip(5), stepBy(400_000), lib.take(3), collect),
            [5, 400_005, 800_005],
          );
          assert.deepEqual(log, [5, 400_005, 800_005]);
        }
      });

      test("with a total, fetches for an advance that tells its count only the slice that the next pull needs", async () => {
        for (const [n, passed, offsets] of [
          [55, 55, [55]],
          [200, 100, [90]],
        ]) {
          const { log, source } = sliced(lib, 100, { total: 100 });
          const handle = lib.iter(source);
          assert.deepEqual([await handle.advanceBy(n), log], [passed, offsets]);
          assert.deepEqual([await handle.nth(0), log], [n < 100 ? n : undefined, offsets]);
        }
      });

      test("with a total, counts and finds the last items in two fetches at most", async () => {
        for (const [known, read, expected, offsets] of [
          [{ total: 1e6 }, count, 1e6, []],
          [{ total: 1e6 }, last, 999_999, [999_999]],
          [{ tells: 1e6 }, count, 1e6, [0]],
          [{ tells: 1e6 }, lib.flow(lib.takeLast(2), collect), [999_998, 999_999], [0, 999_998]],
          [{ tells: 1e6 }, last, 999_999, [0, 999_999]],
          [{ tells: 1e6 }, nth(2e6), undefined, [2e6]],
        ]) {
          const { log, source } = sliced(lib, 1e6, { cap: () => 3, ...known });
          assert.deepEqual(await read(source), expected);
          assert.deepEqual(log, offsets);
        }
      });

      test("without one, finds the end in a logarithmic number of fetches, none beyond twice the size", async () => {
        const inTens = (source) => pipe(source, lib.chunks(10), count);
        for (const length of [0, 1, 10, 11, 640, 123_457]) {
          for (const cap of [10, 4]) {
            for (const [read, expected] of [
              [count, length],
              [last, length ? length - 1 : undefined],
              [inTens, Math.ceil(length / 10)],
              [nth(2 ** 40), undefined],
            ]) {
              const { log, source } = sliced(lib, length, { cap: () => cap });
              assert.equal(await read(source), expected);
              assert.ok(log.length <= 2 * Math.log2(length / cap + 1) + 3, `${length} items: ${log}`);
              assert.ok(Math.max(...log) <= 2 * length, `${length} items: ${log}`);
            }
          }
        }
      });

      test("keeps to the total option, whatever the answers say", async () => {
        assert.deepEqual(await collect(sliced(lib, 30, { total: 12, tells: 30 }).source), upTo(12));
      });

      test("does not take the zero of an empty slice past the end for the total", async () => {
        const fetchSlice = (offset) => (offset < 5 ? { items: [offset], total: 5 } : { items: [], total: 0 });
        assert.equal(await lib.iter(lib.fromSlices({ sliceSize: 1, fetchSlice })).advanceBy(100), 5);
      });

      test("finds the last item where the total is too high", async () => {
        for (const length of [0, 1, 25, 99])
          assert.equal(await last(sliced(lib, length, { total: 100 }).source), length ? length - 1 : undefined);
      });

      test("fetches nothing once it has ended", async () => {
        const { log, source } = sliced(lib, 5, { total: 100 });
        const handle = lib.iter(source);
        assert.equal(await handle.nth(50), undefined);
        assert.deepEqual([await handle.advanceBy(3), await handle.nth(0), log], [0, undefined, [50]]);
      });

      test("says what is wrong with an argument or an answer", async () => {
        const fetchSlice = () => [];
        assert.throws(() => lib.fromSlices(fetchSlice), /TypeError: fromSlices: sliceSize must be a number/);
        assert.throws(() => lib.fromSlices(), /TypeError: fromSlices: slices must be \{ sliceSize, fetchSlice/);
        assert.throws(() => lib.fromSlices({ sliceSize: 0, fetchSlice }), /RangeError: fromSlices: sliceSize/);
        assert.throws(() => lib.fromSlices({ sliceSize: 1 }), /TypeError: fromSlices: fetchSlice must be a function/);
        assert.throws(() => lib.fromSlices({ sliceSize: 1, fetchSlice, total: -1 }), /RangeError: fromSlices: total/);
        for (const [answer, message] of [
          [undefined, /TypeError: fromSlices: the slice at 0 must be an array or .* return \[\] past the end/],
          [{ rowCount: 1, rows: [1] }, /TypeError: .* return its rows/],
          [new Response("[]"), /TypeError: .* return response.json\(\)/],
          [[1, 2, 3], /RangeError: fromSlices: the length of the slice at 0 must be at most 2, got 3/],
          [{ items: [1], total: "7" }, /TypeError: .* must be a number, got "7"; write Number\(total\)/],
          [{ items: [1], total: NaN }, /RangeError: fromSlices: the total of the slice at 0 .* got NaN/],
          [{ items: [1], total: 0 }, /RangeError: .* got 0; leave it out if it is unknown/],
        ])
          assert.match(
            await failure(() => collect(lib.fromSlices({ sliceSize: 2, fetchSlice: () => answer }))),
            message,
          );
      });
    }),
  );
}

describe("the back end of fromSlices", (test) => {
  const backwards = (source) => S.pipe(source, S.rev, S.collect);

  test("reads whole slices, also from a server that caps them", () => {
    for (const [cap, offsets] of [
      [10, [15, 5, 0]],
      [6, [15, 19, 13, 7, 1, 0]],
    ]) {
      const { log, source } = sliced(S, 25, { total: 25, cap: () => cap });
      assert.deepEqual(backwards(source), upTo(25).reverse());
      assert.deepEqual(log, offsets);
    }
  });

  test("keeps a slice for each end", () => {
    const { log, source } = sliced(S, 40, { total: 40 });
    const handle = S.iter(source);
    for (let index = 0; index < 20; index++) assert.deepEqual([handle.nth(0), handle.nthBack(0)], [index, 39 - index]);
    assert.deepEqual(log, [0, 30, 10, 20]);
  });

  test("starts at the true end where the total is too high, and goes on in whole slices", () => {
    for (const length of [0, 1, 500, 991, 999]) {
      const { log, source } = sliced(S, length, { total: 1000 });
      assert.deepEqual(backwards(source), upTo(length).reverse());
      assert.ok(log.length <= length / 10 + 20, `${log.length} fetches`);
    }
  });

  test("is there only with the total option", () => {
    assert.ok(!(S.NEXT_BACK in sliced(S, 5, { tells: 5 }).source[Symbol.iterator]()));
  });
});

describe(
  "fromSlices and promises",
  strict((test) => {
    test("the main entry refuses them", () => {
      assert.throws(() => S.fromSlices({ sliceSize: 1, fetchSlice: async () => [] }), /stridewise\/async/);
      assert.throws(() => S.first(S.fromSlices({ sliceSize: 1, fetchSlice: never })), /stridewise\/async/);
    });

    test("a signal aborts while its fetch is pending, and never afterwards", async () => {
      const signals = [];
      const fetchSlice = async (offset, _, signal) => (signals.push(signal), offset > 0 ? never() : [1]);
      const source = A.fromSlices({ sliceSize: 1, fetchSlice });
      await A.first(source);
      const handle = A.iter(source);
      const pending = handle.advanceBy(Infinity);
      await ticks();
      await handle.return();
      await pending;
      assert.deepEqual(
        signals.map(({ aborted }) => aborted),
        [false, false, true],
      );
    });
  }),
);
