import assert from "node:assert/strict";
import { inspect as print } from "node:util";
import * as sync from "stridewise";
import * as lib from "stridewise/async";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";
import { strict, ticks, trackedAsync } from "./timing.js";

const { collect, consume, cycle, flatten, inspect, iter, last, merger, peekable, pipe, take, takeLast } = lib;
const error = new Error("failed");

async function* generate(...items) {
  yield* items;
}

describe(
  "async consume",
  strict((test) => {
    test("awaits each item, wherever the promises are", async () => {
      const ids = [1, 2, 3];
      const sources = [
        (save) => ids.map(save),
        (save) => new Set(ids.map(save)),
        (save) => sync.map(save)(ids),
        (save) => sync.take(3)(ids.map(save)),
        (save) => sync.take(3)(sync.iter(sync.mapPure(save)(ids))),
        (save) => lib.enumerate(ids.map(save)),
        (save) => lib.concat(trackedAsync(0), ids.map(save)),
        (save) => lib.flatMap((id) => [save(id)])(ids),
        (save) => lib.mergeSorted([ids.map(save)]),
      ];
      for (const make of sources) {
        const saved = [];
        await consume(make((id) => ticks(id).then(() => saved.push(id))));
        assert.deepEqual(saved, ids, String(make));
        await assert.rejects(consume(make((id) => (id === 3 ? Promise.reject(error) : ticks(2)))), error);
      }
    });

    test("still runs no pure callback, and passes over what holds no promise", async () => {
      const [f, source] = [spy(), trackedAsync(1e12, FULL)];
      await pipe(
        [Promise.resolve(1)],
        lib.chain(sync.range(1e15), sync.mapPure(f)([1]), source),
        lib.mapPure(f),
        consume,
      );
      assert.deepEqual([f.calls, source.counts.produced], [[], 0]);
    });
  }),
);

describe(
  "calls during an async handle's callback",
  strict((test) => {
    test("one that is made along with the method comes after it", async () => {
      for (const open of [peekable, (items) => peekable(trackedAsync(items)), (items) => merger([items])]) {
        const handle = open([1, 7, 12]);
        const calls = [handle.nextIf((x) => x === 1 && handle.peekNth(1)), handle.peek(), handle.nth(0)];
        assert.deepEqual(await Promise.all(calls), [1, 7, 7]);
      }
    });

    test("none takes the item from under a predicate, whenever it comes", async () => {
      for (let moment = 0; moment < 8; moment++) {
        const handle = peekable(trackedAsync([1, 7, 12]));
        const accepted = handle.nextIf(async () => (await handle.peekNth(1)) && (await handle.peekNth(2)));
        await ticks(moment);
        assert.deepEqual(await Promise.all([accepted, handle.nth(0)]), [1, 7]);
      }
    });

    test("a callback may peek however late, also with other calls in line", async () => {
      for (const method of ["nextIf", "nextIfMap"]) {
        const handle = peekable(trackedAsync([1, 7, 12]));
        const accepted = handle[method](async (x) => (await ticks(2), (await handle.peekChunk(2)).includes(7) && x));
        assert.deepEqual(await Promise.all([accepted, handle.peek(), handle.nth(0)]), [1, 7, 7]);
      }
    });

    test("a stage or a hint that comes meanwhile does not count on the item", async () => {
      const handle = peekable([1, 7, 12]);
      const accepted = handle.nextIf(() => ticks(3).then(() => true));
      await ticks();
      assert.deepEqual(handle.sizeHint(), [0, Infinity]);
      assert.deepEqual(await Promise.all([accepted, pipe(handle, lib.nextIf(Boolean), collect)]), [1, [7, 12]]);
    });

    test("the callback of nextIfMap may read on", async () => {
      const handle = peekable(trackedAsync([..."-=x"]));
      const operator = handle.nextIfMap(async (sign) =>
        (await handle.peek()) === "=" ? sign + (await handle.nth(0)) : sign,
      );
      assert.deepEqual(await Promise.all([operator, handle.nth(0)]), ["-=", "x"]);
    });

    test("attempts nest to any depth", async () => {
      const handle = peekable(sync.range(1e5));
      const nest = (depth) => handle.attempt(async () => (await handle.next(), depth === 1 || nest(depth - 1)));
      assert.deepEqual([await nest(5000), await handle.peek()], [true, 5000]);
    });
  }),
);

describe(
  "closing an async handle",
  strict((test) => {
    function slowToClose(state) {
      return { next: async () => ({ value: 1 }), return: () => ticks(3).then(() => (state.closed++, {})) };
    }

    test("a second time waits for the first", async () => {
      for (const open of [
        iter,
        peekable,
        (source) => merger([iter(source)]),
        (source) => lib.tee(1)(iter(source))[0],
      ]) {
        for (const again of ["return", Symbol.asyncDispose]) {
          const state = { closed: 0 };
          const handle = open(slowToClose(state));
          void handle.return();
          await handle[again]();
          assert.equal(state.closed, 1);
        }
      }
    });

    test("reports a failure to the first caller alone", async () => {
      const handle = iter(tracked(1, {}, { failClose: true, error }));
      await Promise.all([assert.rejects(handle.return(), error), handle.return()]);
    });

    test("spares a source of sources that ends meanwhile", async () => {
      for (const open of [merger, (parts) => iter(lib.mergeSorted(parts)), (parts) => iter(lib.merge(parts))]) {
        const parts = trackedAsync([iter(slowToClose({ closed: 0 }))]);
        const handle = open(parts);
        const step = handle.next();
        while (parts.taken() < 1) await ticks();
        await Promise.all([handle.return(), step]);
        assert.deepEqual([parts.misuses, parts.isOpen()], [[], false]);
      }
    });

    test("closes an iterator that flatMap's callback makes too late, and opens nothing else", async () => {
      const [opened, unopened] = [tracked(3), tracked(3)];
      for (const part of [sync.iter(opened), unopened]) {
        const handle = iter(lib.flatMap(async () => (await handle.return(), part))([1]));
        assert.equal((await handle.next()).done, true);
      }
      await ticks();
      assert.deepEqual([opened.counts.closed, unopened.counts.opened], [1, 0]);
    });
  }),
);

describe(
  "async siblings of the sync edges",
  strict((test) => {
    test("an item that a stage refuses, or is closed over, goes back into its merge", async () => {
      for (const open of [merger, sync.merger]) {
        const refused = open([[20, 22]]);
        await pipe(
          refused,
          lib.nextIfMap(() => null),
          collect,
        );
        const abandoned = open([[20, 22]]);
        const run = iter(lib.nextIfMap(() => run.return())(abandoned));
        await run.next();
        const changed = open([[20, 22]]);
        await pipe(
          changed,
          lib.nextIfMap(async () => void (await changed.add([8]))),
          collect,
        );
        await Promise.all([refused.add([8, 15]), abandoned.add([8, 15])]);
        assert.deepEqual(await collect(refused), [8, 15, 20, 22]);
        assert.deepEqual(await collect(abandoned), [8, 15, 20, 22]);
        assert.deepEqual(await collect(changed), [8, 20, 22]);
      }
    });

    test("cycle finds a one-shot source among parts", async () => {
      const sources = [
        flatten([generate(1, 2), [3]]),
        flatten([[1, 2].values(), [3]]),
        flatten([Promise.resolve(generate(1, 2, 3))]),
        flatten(flatten([[generate(1, 2, 3)]])),
        sync.flatten([[1, 2, 3].values()]),
        lib.mergeSorted([generate(1, 3), generate(2)]),
      ];
      for (const source of sources)
        assert.deepEqual(await pipe(source, cycle, take(7), collect), [1, 2, 3, 1, 2, 3, 1]);
    });

    test("last and takeLast end where for await would, over a Set that changes", async () => {
      const growing = (seen = new Set([1])) => inspect((x) => x < 5 && seen.add(x + 1))(seen);
      const shrinking = (seen = new Set([1, 2, 3, 4, 5])) => inspect((x) => seen.delete(x + 3))(seen);
      assert.deepEqual([await collect(takeLast(2)(growing())), await last(growing())], [[4, 5], 5]);
      assert.deepEqual([await collect(takeLast(2)(shrinking())), await last(shrinking())], [[2, 3], 3]);
      assert.deepEqual(await pipe(growing(), lib.skip(0), takeLast(2), collect), [4, 5]);
      await assert.rejects(pipe(shrinking(), lib.enumerate, last), /RangeError: last: source lost items/);
      await assert.rejects(pipe(shrinking(), lib.enumerate, takeLast(2), collect), /takeLast: source lost items/);
    });

    test("takeLast runs a pure callback for the tail alone, also without a size", async () => {
      const f = spy();
      assert.deepEqual([await pipe(generate(1, 2, 3), lib.mapPure(f), takeLast(1), collect), f.calls], [[3], [3]]);
    });

    test("last reads a lent handle to its end", async () => {
      const handle = sync.iter(sync.filterMap((x) => x)([1, 2, 3]));
      assert.deepEqual([await last(lib.byRef(handle)), [...handle]], [3, []]);
    });

    test("opening runs no callback of a rangeOf", () => {
      const stepsBetween = spy(() => 5);
      const range = sync.rangeOf({ stepsBetween, forward: (x, n) => x + n }, 0, 5);
      iter(pipe([1], lib.chain(range), take(2)));
      assert.deepEqual(stepsBetween.calls, []);
    });

    test("an iterator's next is looked up once", async () => {
      for (const read of [collect, lib.count, (source) => iter(source).nextChunk(9)]) {
        let lookups = 0;
        const inner = generate(1, 2, 3);
        const iterator = {
          get next() {
            lookups++;
            return () => inner.next();
          },
        };
        await read({ [Symbol.asyncIterator]: () => iterator });
        assert.equal(lookups, 1);
      }
    });

    test("a hint for each item asks only the sources that moved", async () => {
      const interleaved = (parts) => lib.interleave(...parts.slice(1))(parts[0]);
      for (const [from, combine] of [
        [sync, sync.mergeSorted],
        [sync, sync.merger],
        [lib, lib.mergeSorted],
        [lib, merger],
        [lib, interleaved],
      ]) {
        let hints = 0;
        function part() {
          const items = sync.iter([1, 2, 3]);
          const iterator = { next: () => items.next(), [lib.SIZE_HINT]: () => (hints++, items.sizeHint()) };
          return { [Symbol.iterator]: () => iterator };
        }
        const handle = from.iter(combine(Array.from({ length: 100 }, part)));
        for (let left = 299; left >= 0; left--) {
          await (left % 2 ? handle.next() : handle.advanceBy(1));
          assert.deepEqual(handle.sizeHint(), [left, left]);
        }
        assert.ok(hints < 1500, `${hints} hints`);
      }
    });

    test("a merger of many sources keeps its size through peeks and changes", async () => {
      for (const open of [sync.merger, merger]) {
        const handle = open(Array.from({ length: 30 }, () => [1, 2]));
        const steps = [
          ["nextChunk", 5, 55],
          ["peekNth", 0, 55],
          ["add", [], 55],
          ["peekNth", 9, 55],
          ["add", [0], 56],
          ["peek", 0, 56],
          ["replaceCompare", (a, b) => a - b, 56],
          ["nth", 0, 55],
          ["breakUp", 0, 0],
        ];
        for (const [method, argument, size] of steps) {
          await handle[method](argument);
          assert.deepEqual(handle.sizeHint(), [size, size], method);
        }
      }
    });
  }),
);

describe("what pipelines and handles show", (test) => {
  test("is their steps or their kind, never an item", async () => {
    const users = trackedAsync([{ hash: "secret" }]);
    const names = pipe([{ hash: "secret" }], lib.filter(Boolean), lib.map(String));
    const shown = [
      [names, "Array(1) → filter → map"],
      [lib.enumerate(users), "Object → enumerate"],
      [names[Symbol.asyncIterator](), "AsyncIterator"],
      [lib.tee(1)(names)[0], "AsyncIterator"],
      [peekable(["secret"]), "AsyncPeekable"],
      [merger([["secret"]]), "AsyncMerger"],
      [sync.peekable(["secret"]), "Peekable"],
      [sync.merger([["secret"]]), "Merger"],
    ];
    for (const [value, text] of shown) {
      await value.peek?.();
      assert.equal(print(value, { depth: null }), text);
      assert.equal(JSON.stringify(value), `"${text} (not read; use collect for its items)"`);
    }
    assert.equal(users.counts.opened, 0);
  });
});

describe("sync handles", (test) => {
  test("refuse an async predicate or comparator, and take nothing", () => {
    const later = async () => true;
    const handle = sync.merger([[1]]);
    const methods = [
      "nextIf",
      "nextIfEach",
      "nextWhile",
      "advanceWhile",
      "nextUntil",
      "nextBackIf",
      "nextBackWhile",
      "nextFrontBackIf",
    ];
    for (const name of [...methods, "replaceCompare"]) assert.throws(() => handle[name](later), /must be synchronous/);
    assert.throws(() => handle.nextBalanced({ pairs: [], until: later }), /until must be synchronous/);
    assert.throws(() => handle.nextBalanced({ pairs: [], until: Boolean, key: later }), /key must be synchronous/);
    assert.throws(() => sync.merger([], later), /compare must be synchronous/);
    assert.deepEqual([...handle], [1]);
  });

  test("keep their tail when last is read in an attempt that fails", () => {
    const handle = sync.peekable(sync.flatten([[1, 2], [3]]));
    handle.attempt(() => void sync.last(sync.byRef(handle)));
    assert.deepEqual([...handle], [1, 2, 3]);
  });
});
