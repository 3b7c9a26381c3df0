import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { buildSync } from "esbuild";
import * as sync from "stridewise";
import * as lib from "stridewise/async";
import { ForeignCursor } from "../../lib/async/core/cursors/foreignCursor.js";
import { fromRoot, ROOT } from "../../scripts/files.ts";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";
import { paced, seededRandom, soon, strict, ticks, trackedAsync } from "./timing.js";

const { range, rangeFrom } = sync;
const {
  ADVANCE_BY,
  chain,
  collect,
  count,
  cycle,
  filter,
  first,
  flatMap,
  iter,
  last,
  map,
  mapPure,
  nth,
  pipe,
  skip,
  stepBy,
  sum,
  take,
} = lib;
const error = new Error("item");

/** Counts the turns of the microtask queue until the promise from `run` resolves. */
async function hopsOf(run) {
  let [hops, done] = [0, false];
  run().then(() => (done = true));
  while (!done) hops += await 1;
  return hops;
}

const answering = (iterator) => ({ [Symbol.asyncIterator]: () => iterator });

function counter(length) {
  let value = 0;
  return answering({ next: () => Promise.resolve({ done: value === length, value: value++ }) });
}

describe(
  "the async core",
  strict((test) => {
    test("pays one promise hop an item however many stages there are, and none for a sync source", async () => {
      const stages = lib.flow(
        filter(() => true),
        map(Number),
        lib.enumerate,
        lib.chunks(1),
        lib.flatten,
        skip(1),
        lib.pairwise,
      );
      for (const read of [collect, count, (items) => iter(items).nextChunk(2000)]) {
        assert.ok((await hopsOf(() => read(stages(counter(1000))))) < 1030);
        assert.ok((await hopsOf(() => read(stages(range(1000))))) < 30);
      }
    });

    test("awaits items that are promises or thenables, before any callback sees them", async () => {
      const items = () => [Promise.resolve(1), { then: (resolve) => resolve(2) }, 3];
      for (const source of [items, () => items().values(), () => paced(tracked(items()))]) {
        assert.equal(
          await pipe(
            source(),
            map((x) => x * 2),
            sum,
          ),
          12,
        );
        assert.deepEqual(await iter(source()).nextChunk(3), [1, 2, 3]);
      }
      const one = Promise.resolve(1);
      for (const source of [
        lib.successors(one, () => null),
        lib.unfold(0, (n) => (n ? null : [one, 1])),
        pipe([0, 0], lib.intersperse(one)),
      ]) {
        assert.equal(await sum(source), 1);
      }
    });

    test("closes a source whose item rejects", async () => {
      for (const wrap of [(source) => source, paced]) {
        for (const read of [collect, count, first]) {
          const source = tracked([{ then: (_, reject) => reject(error) }, 2]);
          await assert.rejects(read(wrap(source)), error);
          assert.equal(source.counts.closed, 1);
        }
      }
    });

    test("keeps a sync source's skips and size", async () => {
      const render = spy();
      const frames = sync.mapPure(render)(range(1e15));
      assert.deepEqual(await pipe(frames, stepBy(4e14), collect), [0, 4e14, 8e14]);
      assert.equal(await last(frames), 1e15 - 1);
      assert.equal(render.calls.length, 4);
      assert.deepEqual(lib.sizeHint(pipe(frames, skip(1), chain([1, 2]))), [1e15 + 1, 1e15 + 1]);
    });

    test("skips far without producing", async () => {
      const source = trackedAsync(1e14, FULL);
      assert.deepEqual(await pipe(source, mapPure(String), lib.chunks(2), lib.zip(rangeFrom(0)), nth(1e13)), [
        ["20000000000000", "20000000000001"],
        1e13,
      ]);
      assert.equal(source.counts.produced, 2);
      assert.equal(await pipe(range(2n ** 60n), stepBy(2 ** 50), nth(9)), 9n * 2n ** 50n);
      assert.equal(await pipe([1, 2, 3], mapPure(String), cycle, nth(1e15)), "2");
      assert.deepEqual(
        await pipe(trackedAsync(20), lib.permutations(), nth(1e15)),
        sync.nth(1e15)(sync.permutations()(range(20))),
      );
    });

    test("cycle skips no lap whose callbacks someone would miss", async () => {
      for (const [stage, calls] of [
        [map, 31],
        [lib.intersperseWith, 10],
      ]) {
        const f = spy();
        await pipe([1, 2], stage(f), cycle, nth(30));
        assert.equal(f.calls.length, calls);
      }
    });

    test("rejects a source that is known to be endless where it has to end", async () => {
      const readers = [
        collect,
        count,
        last,
        sum,
        lib.toSet,
        lib.max,
        lib.join(),
        lib.flow(lib.sorted, first),
        lib.flow(lib.takeLast(1), first),
      ];
      for (const read of readers) {
        const source = trackedAsync(Infinity, FULL);
        await assert.rejects(read(source), /RangeError: \w+: source is endless/);
        assert.deepEqual([source.taken(), source.counts.closed], [0, 1]);
      }
    });

    test("rejects, and does not throw, when a source fails to open or breaks the protocol", async () => {
      await assert.rejects(
        collect({
          [Symbol.asyncIterator]() {
            throw error;
          },
        }),
        error,
      );
      for (const read of [collect, first])
        await assert.rejects(read(answering({ next: async () => 5 })), /TypeError: next: result/);
      const iterator = { next: assert.fail, [ADVANCE_BY]: async () => -1, return: spy() };
      await assert.rejects(count(answering(iterator)), /TypeError: Symbol.advanceBy: result/);
      assert.equal(iterator.return.calls.length, 1);
      await assert.rejects(pipe([1], flatMap(String), collect), /TypeError: flatMap: part must be/);
      await assert.rejects(sum([1, 1n]), /TypeError: sum: items must be/);
    });

    test("closes the sources that were open when a later one fails to open", async () => {
      const source = trackedAsync(3);
      const broken = { [Symbol.asyncIterator]: () => assert.fail(error) };
      await assert.rejects(pipe(source, lib.zip(broken), collect), error);
      assert.equal(source.counts.closed, 1);
    });

    test("closes every source though each fails to, and the first one's error wins", async () => {
      const [left, right] = [error, new Error("later")].map((error) => trackedAsync(3, {}, { failClose: true, error }));
      await assert.rejects(pipe(left, lib.zip(right), first), error);
      assert.deepEqual([left.counts.closed, right.counts.closed], [1, 1]);
    });

    test("closes the source when an advance or a hint fails", async () => {
      const [advanced, hinted] = [trackedAsync(3), trackedAsync(3)];
      const handle = iter(map(() => assert.fail(error))(advanced));
      await assert.rejects(handle.advanceBy(2), error);
      const liar = answering({ next: soon, [lib.SIZE_HINT]: () => [2, 1] });
      assert.throws(() => iter(lib.zip(liar)(hinted)).sizeHint(), /sizeHint/);
      assert.deepEqual([advanced.counts.closed, hinted.counts.closed], [1, 1]);
    });

    test("closes a source whose advance was answered unheard, unless that answer was its end", async () => {
      const closesAfter = async (n) => {
        const source = trackedAsync(3, FULL);
        const cursor = new ForeignCursor(source[Symbol.asyncIterator]());
        cursor.advance(n).next();
        await ticks(2);
        await cursor.close();
        return source.counts.closed;
      };
      assert.deepEqual([await closesAfter(3), await closesAfter(4)], [1, 0]);
    });

    test("counts up to the largest safe integer, and refuses more", async () => {
      const most = Number.MAX_SAFE_INTEGER;
      assert.equal(await count(range(most)), most);
      await assert.rejects(count(chain([1])(range(most))), /RangeError: count: source is too long/);
      await assert.rejects(count(trackedAsync(Infinity, { advance: true })), /RangeError: count: source is too long/);
    });

    test("finds the last state of a machine that is longer than that", async () => {
      const most = BigInt(Number.MAX_SAFE_INTEGER);
      const length = 2n * most + 5n;
      const machine = {
        start: () => ({ at: 0n }),
        hasNext: ({ at }) => at < length,
        step: (state) => state.at++,
        snapshot: ({ at }) => at,
        async jump(state, n) {
          const passed = Math.min(n, Number(length - state.at));
          state.at += BigInt(passed);
          return passed;
        },
      };
      assert.equal(await last(lib.fromState(machine)), length);
    });

    test("last ends where a source does, though its hint promised more", async () => {
      const short = { next: () => ({ done: true }), [ADVANCE_BY]: () => 1, [lib.SIZE_HINT]: () => [9, 9] };
      assert.equal(await last(answering(short)), undefined);
    });

    test("adds and multiplies bigints, and refuses a mix", async () => {
      assert.deepEqual([await sum(trackedAsync([2n, 3n])), await lib.product([2n, 3n])], [5n, 6n]);
      await assert.rejects(sum([1, 2n]), /TypeError: sum: /);
    });

    test("shard refuses an index that is not below its count", () => {
      assert.throws(() => lib.shard(2, 2), /RangeError: shard: index must be less than count/);
    });

    test("cycle buffers a pipeline whose other source is one-shot", async () => {
      assert.deepEqual(await pipe([0], chain(iter([1])), cycle, take(5), collect), [0, 1, 0, 1, 0]);
    });

    test("a sorted merge fails with its comparator, and may have only empty sources", async () => {
      const source = trackedAsync(3);
      await assert.rejects(collect(lib.mergeSortedWith(() => assert.fail(error))([source, [1]])), error);
      assert.equal(source.counts.closed, 1);
      assert.deepEqual(await collect(lib.mergeSorted([[], trackedAsync(0), []])), []);
    });

    test("shows the right spelling", () => {
      assert.throws(() => collect(), /write collect, not collect\(\)/);
      assert.throws(() => pipe([1], stepBy), /write pipe\(source, stepBy\(\w+\)\)/);
      assert.throws(() => collect(Promise.resolve([])), /await it, as in pipe/);
      assert.throws(() => collect(async function* () {}), /call it, as in pipe/);
      assert.throws(() => collect(lib.zip([1], [2])), /a stage needs a source/);
      assert.throws(() => lib.when(Promise.resolve(false), take(1)), /await it first/);
    });

    test("has closed an inner source before it closes the outer one", async () => {
      const closed = [];
      async function* closing(name, delay) {
        try {
          yield name === "outer" ? closing("inner", 3) : 1;
          yield [];
        } finally {
          await ticks(delay);
          closed.push(name);
        }
      }
      await pipe(closing("outer", 0), lib.flatten, first);
      assert.deepEqual(closed, ["inner", "outer"]);
    });

    test("sorts and merges stably by a comparator that is sometimes async", async () => {
      const random = seededRandom();
      const byTens = (a, b) => Math.floor(a / 10) - Math.floor(b / 10);
      const compare = (a, b) => (random(2) ? byTens(a, b) : Promise.resolve(byTens(a, b)));
      for (let run = 0; run < 40; run++) {
        const parts = Array.from({ length: run }, () =>
          Array.from({ length: random(5) }, () => random(100)).sort(byTens),
        );
        const expected = parts.flat().sort(byTens);
        assert.deepEqual(await pipe(parts.flat(), lib.sortedWith(compare), collect), expected);
        const [left, right] = [spy(byTens), spy(compare)];
        assert.deepEqual(await pipe(parts, lib.mergeSortedWith(right), collect), expected);
        sync.consume(sync.mergeSortedWith(left)(parts));
        assert.deepEqual(right.calls, left.calls);
      }
    });

    test("keeps the stack flat over a million sync or rejected items, and over many parts and calls", async () => {
      assert.equal(
        await pipe(
          range(1e6),
          filter(() => false),
          first,
        ),
        undefined,
      );
      assert.equal(
        await pipe(
          range(1e5),
          flatMap(() => []),
          lib.prefetch(2),
          count,
        ),
        0,
      );
      assert.equal(
        await pipe(
          range(2e4),
          map((x) => [x]),
          lib.merge,
          count,
        ),
        2e4,
      );
      assert.equal(await count(sync.fold([], (chained, x) => chain([x])(chained))(range(2e4))), 2e4);
      const handle = iter(pipe(paced(tracked(1), soon), chain(rangeFrom(1))));
      assert.equal((await Promise.all(Array.from(range(5e4), () => handle.next()))).at(-1).value, 5e4 - 1);
    });

    test("keeps memory flat over a million items", () => {
      const script = `
      import * as lib from "stridewise/async";
      const { pipe, filter, map, mapConcurrent, prefetch, merge, tee, withSignal, forEach, first, peekable } = lib;
      const used = () => (gc(), process.memoryUsage().heapUsed);
      const growth = [];
      async function* items() {
        let start;
        for (let index = 0; index < 1e6; index++) {
          if (index === 1e5) start = used();
          yield index;
        }
        growth.push(used() - start);
      }
      await pipe(items(), filter(async () => false), first);
      const { signal } = new AbortController();
      const branches = pipe([items()], merge, prefetch(4), mapConcurrent(4, async (x) => [x]), withSignal(signal), peekable, tee(2));
      await Promise.all(branches.map(forEach(async () => {})));
      console.log(JSON.stringify(growth));`;
      // The script is bundled, because tsx adds a name to each closure, which would triple the run time.
      const [bundle] = buildSync({
        stdin: { contents: script, resolveDir: ROOT },
        tsconfig: fromRoot("tsconfig.json"),
        bundle: true,
        format: "esm",
        write: false,
      }).outputFiles;
      const options = { cwd: ROOT, input: bundle.text, encoding: "utf8", timeout: 120_000 };
      const { status, stdout, stderr } = spawnSync(process.execPath, ["--expose-gc", "--input-type=module"], options);
      assert.equal(status, 0, stderr);
      // A leak of one pointer for each item would be over 7 MB.
      assert.deepEqual(
        JSON.parse(stdout).map((bytes) => bytes < 2e6),
        [true, true],
        stdout,
      );
    });
  }),
);
