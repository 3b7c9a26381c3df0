import assert from "node:assert/strict";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { PassThrough } from "node:stream";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { strict, ticks } from "../async/timing.js";
import { ENTRIES, fails } from "../support/bothEntries.js";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";

/** Ways to join an array of parts into one source. */
const JOINS = {
  concat: (L, parts) => L.concat(...parts),
  chain: (L, [head, ...others]) => L.pipe(head, ...others.map((other) => L.chain(other))),
  flatten: (L, parts) => L.flatten(parts),
  "flatten of a Set": (L, parts) => L.flatten(new Set(parts)),
  "concat in flatten": (L, [head, ...others]) => L.flatten([head, L.map(Number)(L.concat(...others))]),
  "flatten in concat": (L, [head, ...others]) => L.concat(head, L.flatten(others)),
  mergeSorted: (L, parts) => L.mergeSorted(parts),
  mergeSortedBy: (L, parts) => L.mergeSortedBy(Number)(parts),
  merge: (L, parts) => (L.merge ?? L.flatten)(parts),
  zip: (L, [head, ...others]) => L.zip(...others)(head),
  interleave: (L, [head, ...others]) => L.interleave(...others)(head),
  cartesianProduct: (L, parts) => L.cartesianProduct(...parts),
  cycle: (L, parts) => L.cycle(L.concat(...parts)),
  catchError: (L, parts) => L.catchError(() => [])(L.concat(...parts)),
  tee: (L, parts) => L.tee(1)(L.concat(...parts))[0],
  flatMapConcurrent: (L, parts) => L.flatMapConcurrent?.(2, (x) => [x])(L.concat(...parts)) ?? L.concat(...parts),
};

const EXITS = {
  first: (L, items) => L.first(items),
  "take(0)": (L, items) => L.pipe(items, L.take(0), L.collect),
  "return() before the first pull": (L, items) => L.iter(items).return(),
  "an error": (L, items) => fails(() => L.forEach(() => assert.fail("callback"))(items), /callback/),
};

/** Ways to turn a tracked source into a part that is already open. */
const OPEN = {
  iter: (L, source) => L.iter(source),
  peekable: (L, source) => L.peekable(source),
  merger: (L, source) => L.merger([source]),
  "a sync handle": (_, source) => sync.iter(source),
  "a pipeline over a handle": (L, source) => L.pipe(L.iter(source), L.map(Number), L.skip(1)),
  "a sync pipeline over a handle": (_, source) => sync.map(Number)(sync.iter(source)),
};

const stateOf = (source) => [source.isOpen(), ...source.misuses];
const broken = { [Symbol.iterator]: () => assert.fail("cannot open") };

for (const [entry, L] of ENTRIES) {
  describe(
    `parts that are not reached: ${entry}`,
    strict((test) => {
      for (const [name, join] of Object.entries(JOINS)) {
        test(`${name} closes each open one`, async () => {
          for (const [how, exit] of Object.entries(EXITS)) {
            for (const [kind, open] of Object.entries(OPEN)) {
              const sources = [tracked(3), tracked(3), tracked(3)];
              const parts = sources.map((source) => open(L, source));
              await exit(L, join(L, parts));
              assert.deepEqual(sources.map(stateOf), [[false], [false], [false]], `${kind}, ${how}`);
            }
          }
        });

        test(`${name} closes each open one behind a part that fails to open`, async () => {
          const source = tracked(3);
          const outcome = (async () => L.collect(L.take(9)(join(L, [broken, L.iter(source)]))))();
          if (name === "catchError") assert.deepEqual(await outcome, []);
          else await assert.rejects(outcome, /cannot open/);
          await ticks();
          assert.deepEqual(stateOf(source), [false]);
        });
      }

      test("a comparison closes an open `other` behind a source that fails to open, and opens no other", async () => {
        for (const name of ["eq", "ne", "cmp", "lt"]) {
          const [source, unopened] = [tracked(3), tracked(3)];
          for (const other of [L.iter(source), unopened]) await fails(() => L[name](other)(broken), /cannot open/);
          await ticks();
          assert.deepEqual([stateOf(source), unopened.counts.opened], [[false], 0]);
        }
      });

      for (const name of ["concat", "chain", "flatten", "concat in flatten", "mergeSorted", "merge"]) {
        test(`${name} leaves alone what is lent or was never opened`, async () => {
          const [unopened, cleanUp, handle] = [tracked(3), spy(), L.peekable([1, 2])];
          const lent = [L.byRef(handle), L.nextIfEq(1)(handle), L.memoize(handle), L.zip(L.iter([]))(L.byRef(handle))];
          const parts = [[0], unopened, L.onClose(cleanUp)(unopened), L.zip(L.iter([]))(unopened), ...lent];
          await L.iter(JOINS[name](L, parts)).return();
          assert.deepEqual([unopened.counts.opened, cleanUp.calls, await L.collect(handle)], [0, [], [1, 2]]);
        });

        test(`${name} closes nothing for a size`, async () => {
          const handle = L.iter([1, 2]);
          L.sizeHint(JOINS[name](L, [[0], [0], handle]));
          assert.deepEqual(await L.collect(handle), [1, 2]);
        });
      }

      test("a pipeline is closed through its stages", async () => {
        const [source, cleanUp] = [tracked(3), spy()];
        await L.first(L.concat([0], L.onClose(cleanUp)(L.iter(source))));
        assert.deepEqual([source.counts.closed, cleanUp.calls.length], [1, 1]);

        const handle = L.iter([1]);
        await L.first(L.concat([0], L.onClose(cleanUp)(L.byRef(handle))));
        assert.deepEqual([await L.collect(handle), cleanUp.calls.length], [[1], 2]);
      });

      test("an iterator gets one return(), and none once it has ended", async () => {
        for (const join of [JOINS.concat, JOINS.flatten, JOINS["flatten of a Set"]]) {
          const sources = [tracked(1), tracked(3), tracked(3)];
          const parts = sources.map((source) => source[Symbol.iterator]());
          for (const part of parts) part[Symbol.iterator] = () => part;
          assert.deepEqual(await L.pipe(join(L, parts), L.take(2), L.collect), [0, 0]);
          assert.deepEqual(
            sources.map(({ counts }) => counts.closed),
            [0, 1, 1],
          );
        }
      });

      test("a failure to close one is reported after the others are closed, unless an error came first", async () => {
        for (const [read, expected] of [
          [L.first, /source/],
          [L.forEach(() => assert.fail("callback")), /callback/],
        ]) {
          const sources = [tracked(3, {}, { failClose: true }), tracked(3)];
          await fails(() => read(L.concat([0], ...sources.map((source) => L.iter(source)))), expected);
          assert.deepEqual(sources.map(stateOf), [[false], [false]]);
        }
      });

      test("those behind a part that is no source are closed", async () => {
        for (const join of [JOINS.flatten, JOINS.mergeSorted, JOINS.merge]) {
          const source = tracked(3);
          await fails(() => L.collect(join(L, [null, 7, L.iter(source), undefined])), TypeError);
          assert.deepEqual(stateOf(source), [false]);
        }
      });
    }),
  );
}

describe("parts that are not reached, with a back end", (test) => {
  test("are closed when the pass reads from the back", () => {
    for (const join of [JOINS.flatten, JOINS.concat]) {
      const sources = [tracked(3, FULL), tracked(3, FULL)];
      const parts = [...sources.map((source) => sync.iter(source)), [7]];
      assert.deepEqual(sync.pipe(join(sync, parts), sync.rev, sync.take(1), sync.collect), [7]);
      assert.deepEqual(sources.map(stateOf), [[false], [false]]);
    }
  });
});

describe(
  "streams that are not reached",
  strict((test) => {
    for (const [name, join] of Object.entries(JOINS)) {
      test(`${name} closes files and cancels web streams`, async () => {
        for (const exit of Object.values(EXITS)) {
          const files = [0, 1, 2].map(() => createReadStream(new URL(import.meta.url)));
          const closings = files.map((file) => new Promise((resolve) => file.once("close", resolve)));
          await Promise.all(files.map((file) => once(file, "open")));
          let isDone = false;
          const web = new ReadableStream({
            start: (sink) => [1, 2, 3].forEach((item) => sink.enqueue(item)),
            pull: (sink) => sink.desiredSize === 1 && (sink.close(), (isDone = true)),
            cancel: () => void (isDone = true),
          });
          const sizes = async.map((chunk) => chunk.length);
          const parts = name.startsWith("mergeSorted") ? files.map(sizes) : [files[0], files[1], sizes(files[2])];
          await exit(async, join(async, [...parts, web]));
          assert.deepEqual(
            [...files.map((file) => file.destroyed), isDone, web.locked],
            [true, true, true, true, false],
          );
          await Promise.all(closings);
        }
      });
    }

    test("stay open and unlocked behind byRef", async () => {
      const [node, web] = [new PassThrough(), new ReadableStream({ pull: (sink) => sink.enqueue(1) })];
      await async.first(async.concat([0], async.byRef(node), async.zip(async.byRef(web))(async.iter([]))));
      assert.deepEqual([node.destroyed, web.locked, await async.first(web)], [false, false, 1]);
    });

    test("do not fail the pass with an error of their own", async () => {
      const web = new ReadableStream({ start: (sink) => sink.error(new Error("broken")) });
      assert.equal(await async.first(async.concat([0], web, new PassThrough().destroy(new Error("broken")))), 0);
    });

    test("are closed when their promise brings them", async () => {
      const stream = new PassThrough();
      let bring;
      assert.equal(await async.first(async.flatten([[0], new Promise((resolve) => (bring = resolve))])), 0);
      bring(stream);
      await ticks();
      assert.ok(stream.destroyed);
    });
  }),
);
