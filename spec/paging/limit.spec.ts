import assert from "node:assert/strict";
import * as S from "stridewise";
import { LIMIT_HINT } from "stridewise";
import * as A from "stridewise/async";
import { seededRandom } from "../async/timing.js";
import { describe } from "../support/describe.js";

/** A source of the numbers below `length`, and its requests as `[offset, limit]`. */
function sliced(lib, length, { sliceSize = 1000, total, tells, cap = Infinity, ignoresLimit } = {}) {
  const log = [];
  function fetchSlice(offset, limit) {
    log.push([offset, limit]);
    const count = Math.min(ignoresLimit ? sliceSize : limit, cap, length - offset);
    return { items: Array.from({ length: count }, (_, at) => offset + at), total: tells };
  }
  return { log, source: lib.fromSlices({ sliceSize, total, fetchSlice }) };
}

for (const [entry, lib] of Object.entries({ stridewise: S, "stridewise/async": A })) {
  const { collect, count, first, mapPure, nth, pipe, skip, take } = lib;

  describe(`a limit that reaches fromSlices of ${entry}`, (test) => {
    test("cuts the request to what is needed", async () => {
      for (const [steps, expected, requests] of [
        [[skip(40), take(2), collect], [40, 41], "40,2"],
        [[mapPure(String), skip(40), take(1), collect], ["40"], "40,1"],
        [[first], 0, "0,1"],
        [[nth(7)], 7, "7,1"],
        [[take(2500), lib.sum], 3_123_750, "0,1000 1000,1000 2000,500"],
        [[lib.filter((n) => n > 4), first], 5, "0,1000"],
      ]) {
        for (const known of [{}, { total: 1e5 }, { tells: 1e5 }]) {
          const { log, source } = sliced(lib, 1e5, known);
          assert.deepEqual([await pipe(source, ...steps), log.join(" ")], [expected, requests]);
        }
      }
    });

    test("counts up to the limit by asking for its last item", async () => {
      const { log, source } = sliced(lib, 1e5);
      assert.deepEqual([await pipe(source, take(20), count), log], [20, [[19, 1]]]);
    });

    test("is the sum of what each reader of one handle needs", async () => {
      const { log, source } = sliced(lib, 1e5);
      const handle = lib.iter(source);
      assert.equal(String(await pipe(handle, lib.zip(handle), take(3), collect)), "0,1,2,3,4,5");
      assert.deepEqual(log, [[0, 6]]);
    });

    test("leaves whole slices to a reader that goes further", async () => {
      const { log, source } = sliced(lib, 25, { sliceSize: 10 });
      const handle = lib.iter(source);
      handle[LIMIT_HINT](3);
      assert.deepEqual(await collect(handle), [...S.range(25)]);
      assert.equal(log.join(" "), "0,3 3,10 13,10 23,10 25,10");
    });

    test("changes no answer, asks for no row beyond it, and adds no request", async () => {
      const random = seededRandom();
      const pick = (...choices) => choices[random(choices.length)];
      for (let run = 0; run < Number(process.env.RUNS ?? 500); run++) {
        const length = random(80);
        const options = {
          ...pick({}, {}, { total: length }, { tells: length }, { total: length + 9 }),
          sliceSize: 1 + random(15),
          cap: pick(Infinity, 1 + random(6)),
          ignoresLimit: random(5) === 0,
        };
        // `nth(n)` consumes n + 1 items, and `advanceBy(n)` consumes n.
        const calls = Array.from({ length: 1 + random(5) }, () => [pick("nth", "advanceBy"), pick(0, 1, random(40))]);
        const limit = S.sum(calls.map(([method, n]) => (method === "nth" ? n + 1 : n))) + pick(0, 0, 3) || 1;
        async function read(isHinted) {
          const { log, source } = sliced(lib, length, options);
          const handle = lib.iter(source);
          if (isHinted) handle[LIMIT_HINT](limit);
          const answers = [];
          for (const [method, n] of calls) answers.push(await handle[method](n));
          return { log, answers };
        }
        const [plain, hinted] = [await read(false), await read(true)];
        const story = JSON.stringify({ length, options, calls, limit, plain, hinted });
        assert.deepEqual(hinted.answers, plain.answers, story);
        assert.ok(hinted.log.length <= plain.log.length, story);
        assert.ok(
          hinted.log.every(([offset, rows]) => rows > 0 && offset + rows <= limit),
          story,
        );
      }
    });
  });

  describe(`a skip past the end of fromSlices of ${entry}`, (test) => {
    test("is one request where nobody asks how far it came", async () => {
      for (const [steps, expected, limit] of [
        [[skip(9e6), take(20), collect], [], 20],
        [[mapPure(String), skip(9e6), take(20), collect], [], 20],
        [[skip(9e6), count], 0, 1000],
        [[nth(9e6)], undefined, 1],
      ]) {
        const { log, source } = sliced(lib, 1e5);
        assert.deepEqual([await pipe(source, ...steps), log], [expected, [[9e6, limit]]]);
      }
    });

    test("still finds the end for a step that needs the count", async () => {
      const { source } = sliced(lib, 50, { sliceSize: 10 });
      assert.deepEqual(await pipe(source, lib.chain(S.range(100)), skip(60), take(2), collect), [10, 11]);
      assert.equal(await pipe(source, lib.cycle, nth(1003)), 3);
      const handle = lib.peekable(source);
      assert.deepEqual([await pipe(handle, lib.byRef, nth(900)), handle.position()], [undefined, 50]);
      const other = lib.peekable(source);
      assert.deepEqual([await other.nth(900), other.position()], [undefined, 50]);
    });
  });
}

describe("a skip past the end of fromPages", (test) => {
  test("is one request, also behind the stages that watch the time", async () => {
    const log = [];
    const source = A.fromPages({ pageSize: 2, fetchPage: (page) => (log.push(page), page < 50 ? [1, 2] : []) });
    const watched = A.pipe(source, A.timeout(60_000), A.withSignal(new AbortController().signal), A.rateLimit(9, 1));
    for (const pages of [source, watched])
      assert.deepEqual([await A.pipe(pages, A.skip(9e6), A.take(20), A.collect), log.splice(0)], [[], [4.5e6]]);
  });
});
