import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as lib from "stridewise";
import { ROOT } from "../scripts/files.ts";
import { describe } from "./support/describe.js";
import { FULL, spy, tracked } from "./support/tracked.js";

const { chain, collect, count, first, last, nth, pipe, range, rev, sizeHint } = lib;

const MILLION = 1e6;
const itself = (item) => item;

describe("a million items in a row that give nothing", (test) => {
  const isLast = (x) => x === MILLION;
  const nothing = range(0);
  const steps = {
    filter: lib.filter(isLast),
    filterMap: lib.filterMap((x) => (isLast(x) ? x : null)),
    flatMap: lib.flatMap((x) => (isLast(x) ? [x] : [])),
    flatten: lib.flow(
      lib.map((x) => (isLast(x) ? [x] : nothing)),
      lib.flatten,
    ),
    skipWhile: lib.skipWhile((x) => !isLast(x)),
    dedupBy: lib.flow(lib.dedupBy(isLast), lib.skip(1)),
    uniqueBy: lib.flow(lib.uniqueBy(isLast), lib.skip(1)),
  };
  for (const [name, step] of Object.entries(steps)) {
    test(`${name} gets past them by pulling and by advancing`, () => {
      assert.deepEqual(pipe(range(MILLION + 1), step, collect), [MILLION]);
      assert.equal(pipe(range(MILLION + 1), step, count), 1);
    });
  }

  test("and from the back", () => {
    for (const step of [steps.filter, steps.filterMap, steps.flatMap]) {
      assert.deepEqual(pipe(range(MILLION, -1, -1), step, rev, collect), [MILLION]);
    }
  });
});

describe("a chain extended 100,000 times", (test) => {
  const PARTS = 1e5;
  const ways = {
    "at the back": (items, part) => pipe(items, chain(part)),
    "at the front": (items, part) => pipe(part, chain(items)),
    "at each end in turn": (items, part, index) => (index % 2 ? lib.concat(items, part) : lib.concat(part, items)),
  };
  for (const [way, extend] of Object.entries(ways)) {
    const build = (partOf) =>
      pipe(
        range(PARTS),
        lib.fold([], (items, index) => extend(items, partOf(index), index)),
      );

    test(`${way} can be read, skipped, measured and reversed`, () => {
      const items = build((index) => [index]);
      const all = collect(items);
      assert.equal(new Set(all).size, PARTS);
      assert.equal(all.indexOf(PARTS - 1), way === "at the front" ? 0 : PARTS - 1);
      assert.deepEqual(sizeHint(items), [PARTS, PARTS]);
      assert.equal(pipe(items, nth(PARTS - 2)), all.at(-2));
      assert.deepEqual(pipe(items, rev, collect), all.reverse());
    });

    test(`${way} looks at each part a few times, even with a hint at every step`, () => {
      let looks = 0;
      const part = Object.defineProperty([1], Symbol.iterator, { get: () => (looks++, Array.prototype.values) });
      const it = lib.iter(build(() => part));
      for (let left = PARTS; left > 0; left--) {
        assert.equal(it.sizeHint()[0], left);
        it.next();
      }
      assert.ok(looks <= 10 * PARTS, `${looks} looks`);
    });

    test(`${way} with empty parts opens each once`, () => {
      const part = tracked([]);
      assert.equal(first(build(() => part)), undefined);
      assert.equal(part.counts.opened, PARTS);
    });
  }
});

describe("a pipeline of 1,000 stages", (test) => {
  const head = lib.mapPure(([item]) => item);
  const second = lib.mapPure(([, item]) => item);
  /** Sequences of stages that leave ascending numbers unchanged. */
  const runs = {
    map: [lib.map(itself)],
    mapPure: [lib.mapPure(itself)],
    inspect: [lib.inspect(itself)],
    filter: [lib.filter(() => true)],
    filterMap: [lib.filterMap(itself)],
    flatMap: [lib.flatMap((item) => [item])],
    scan: [lib.scan(0, (_, item) => item)],
    take: [lib.take(100)],
    skip: [lib.skip(0)],
    stepBy: [lib.stepBy(1)],
    skipEvery: [lib.skipEvery(100)],
    shard: [lib.shard(0, 1)],
    takeWhile: [lib.takeWhile(() => true)],
    skipWhile: [lib.skipWhile(() => false)],
    mapWhile: [lib.mapWhile(itself)],
    takeLast: [lib.takeLast(100)],
    skipLast: [lib.skipLast(0)],
    rev: [rev, rev],
    sorted: [lib.sorted],
    dedup: [lib.dedup],
    unique: [lib.unique],
    interleave: [lib.interleave([])],
    batching: [lib.batching((handle) => handle.nth(0))],
    chain: [chain([]), lib.mapPure(itself)],
    enumerate: [lib.enumerate, second],
    withPosition: [lib.withPosition, second],
    zip: [lib.zip(range(100)), head],
    zipLongest: [lib.zipLongest([]), head],
    windows: [lib.windows(1), head],
    chunks: [lib.chunks(3), lib.flatten],
    chunkBy: [lib.chunkBy(itself), head],
    split: [lib.split(() => false), lib.flatten],
    intersperse: [lib.intersperse(null), lib.stepBy(2)],
  };
  runs["all kinds"] = Object.values(runs).flat();

  for (const [name, run] of Object.entries(runs)) {
    test(`${name} can be read, skipped, measured, reversed and closed`, () => {
      const deep = lib.flow(
        ...Array(Math.ceil(1000 / run.length))
          .fill(run)
          .flat(),
      );
      const seen = spy();
      const items = pipe(range(5), lib.map(seen), deep);
      assert.deepEqual([...items], [0, 1, 2, 3, 4]);
      assert.equal(seen.calls.length, 5);
      assert.deepEqual([pipe(items, nth(3)), count(items), last(items)], [3, 5, 4]);
      assert.deepEqual(pipe(items, rev, collect), [4, 3, 2, 1, 0]);
      const [lower, upper] = sizeHint(items);
      assert.ok(lower <= 5 && upper >= 5);
      const source = tracked(5, FULL);
      assert.equal(first(deep(source)), 0);
      assert.deepEqual([source.isOpen(), source.misuses], [false, []]);
    });
  }
});

describe("a streaming pipeline", (test) => {
  // One pointer kept for each item would take 80 MB.
  test("reads 10^7 items in a heap of 32 MB", () => {
    const script = `
      import * as lib from "stridewise";
      function* records() {
        for (let id = 0; id < 1e7; id++) yield { id };
      }
      const total = lib.pipe(
        records(),
        lib.filter(Boolean),
        lib.scan(null, (_, record) => record),
        lib.dedup,
        lib.chain([{ id: -1 }]),
        lib.skipLast(1),
        lib.pairwise,
        lib.chunks(4),
        lib.flatten,
        lib.chunkBy(([record]) => record.id >> 3),
        lib.batching((handle) => handle.nextIf(Boolean)),
        lib.flatMap(([, pairs]) => pairs),
        lib.map(([a, b]) => b.id - a.id),
        lib.scan(0, (total, gap) => total + gap),
        lib.takeLast(2),
        lib.last,
      );
      console.log(total);`;
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=32", "--import", "tsx", "--input-type=module"],
      { cwd: ROOT, input: script, encoding: "utf8", timeout: 300_000, env: { ...process.env, FORCE_COLOR: "0" } },
    );
    assert.equal(status, 0, stderr);
    assert.equal(stdout.trim(), "9999999");
  });
});
