import assert from "node:assert/strict";
import { ENTRIES, fails } from "../../support/bothEntries.js";
import { describe } from "../../support/describe.js";
import { FULL, spy, tracked } from "../../support/tracked.js";
import * as A from "stridewise/async";
import { paced, ticks } from "../../async/timing.js";

const failure = new Error("failure");

function fail() {
  throw failure;
}

const failAtTwo = (item) => (item === 2 ? fail() : item);

function stackDepth() {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack.split("\n").length;
}

for (const [entry, lib] of ENTRIES) {
  const { catchError, collect, count, first, iter, map, mapPure, nth, pipe, range } = lib;

  describe(`catchError of ${entry}`, (test) => {
    test("goes on with f(error), without closing a source that threw", async () => {
      const source = tracked(5, FULL, { failAt: 2, error: failure });
      assert.deepEqual(
        await pipe(
          source,
          catchError((error) => [error, 9]),
          collect,
        ),
        [0, 1, failure, 9],
      );
      assert.deepEqual([source.counts.closed, source.misuses], [0, []]);
    });

    test("closes the source of a stage that threw before it calls f, even if that fails too", async () => {
      const source = tracked(5, {}, { failClose: true });
      const items = await pipe(
        source,
        map(failAtTwo),
        catchError((error) => [error, source.isOpen()]),
        collect,
      );
      assert.deepEqual([items, source.counts.closed], [[0, 1, failure, false], 1]);
    });

    test("catches a failure to open, at the first pull", async () => {
      const f = spy(() => [7]);
      const handle = pipe({ [Symbol.iterator]: fail }, catchError(f), iter);
      assert.equal(f.calls.length, 0);
      assert.deepEqual([await collect(handle), f.calls], [[7], [failure]]);
    });

    test("catches a thrown undefined", async () => {
      const source = pipe(
        [1],
        map(() => {
          throw undefined;
        }),
      );
      assert.deepEqual(
        await pipe(
          source,
          catchError((error) => [error]),
          collect,
        ),
        [undefined],
      );
    });

    test("lets the errors of later stages, of f and of its result pass", async () => {
      const f = spy(() => pipe(range(5), map(failAtTwo)));
      await fails(() => pipe(range(5), catchError(f), map(failAtTwo), collect), failure);
      assert.equal(f.calls.length, 0);
      await fails(() => pipe(tracked(1, {}, { failAt: 0 }), catchError(f), collect), failure);
      assert.equal(f.calls.length, 1);
      await fails(() => pipe(tracked(1, {}, { failAt: 0 }), catchError(fail), collect), failure);
    });

    test("advances by pulling, so a skip meets the error where a pull would", async () => {
      const items = pipe(
        range(100),
        mapPure(failAtTwo),
        catchError(() => ["a", "b"]),
      );
      assert.deepEqual([await pipe(items, nth(3)), await count(items), await lib.last(items)], ["b", 4, "b"]);
    });

    test("closes the result of f on an early exit", async () => {
      const rest = tracked(5);
      assert.equal(
        await pipe(
          [2],
          map(failAtTwo),
          catchError(() => rest),
          first,
        ),
        0,
      );
      assert.equal(rest.counts.closed, 1);
    });

    test("leaves nothing open when f closes the pass", async () => {
      const rest = tracked(5);
      const handle = pipe(
        [2],
        map(failAtTwo),
        catchError(() => (void handle.return(), rest)),
        iter,
      );
      await handle.next();
      assert.equal((await handle.next()).done, true);
      assert.equal(rest.isOpen(), false);
    });

    test("reconnects for ever with a stack that does not grow, also when no item comes", async () => {
      for (const itemsEach of [2, 0]) {
        let connections = 0;
        const depths = new Set();
        function* connect() {
          if (++connections % 2000 === 0) depths.add(stackDepth());
          yield* range(itemsEach);
          if (connections < 10_000) fail();
        }
        const live = () => pipe(connect(), catchError(live));
        assert.equal(await count(live()), 10_000 * itemsEach);
        assert.equal(depths.size, 1);
      }
    });

    test("leaves to a catchError in f's result what is its own: a failure to open, and closing", async () => {
      const last = tracked(5);
      const inner = spy(() => last);
      const outer = spy(() => pipe({ [Symbol.iterator]: fail }, catchError(inner)));
      assert.equal(await pipe([2], map(failAtTwo), catchError(outer), first), 0);
      assert.deepEqual([outer.calls, inner.calls, last.counts.closed], [[failure], [failure], 1]);

      const rethrowing = () => pipe([1, 2], map(failAtTwo), catchError(fail));
      await fails(() => pipe([2], map(failAtTwo), catchError(rethrowing), collect), failure);
    });

    test("refuses a result that is not iterable", () =>
      fails(
        () =>
          pipe(
            [2],
            map(failAtTwo),
            catchError(() => {}),
            collect,
          ),
        {
          name: "TypeError",
          message: /^catchError: f's result must be iterable.*, got undefined/,
        },
      ));
  });
}

describe("the async catchError", (test) => {
  test("catches a rejection, and awaits f", async () => {
    const source = paced(tracked(5, {}, { failAt: 1 }));
    assert.deepEqual(
      await A.pipe(
        source,
        A.catchError(async () => paced(tracked([8]))),
        A.collect,
      ),
      [0, 8],
    );
  });

  test("closes an iterator that f gives after a return()", async () => {
    const rest = tracked(5);
    const handle = A.pipe(
      [2],
      A.map(failAtTwo),
      A.catchError(() => ticks(3).then(() => A.iter(rest))),
      A.iter,
    );
    const reading = handle.next();
    await ticks(1);
    await handle.return();
    await ticks(5);
    assert.deepEqual([(await reading).done, rest.counts.closed], [true, 1]);
  });

  test("neither calls f nor opens its result after a return() at any moment", async () => {
    for (let moment = 0; moment < 12; moment++) {
      const [source, rest] = [tracked(5), tracked(5)];
      const f = spy(() => ticks(2).then(() => paced(rest)));
      const handle = A.pipe(paced(source), A.map(failAtTwo), A.catchError(f), A.iter);
      const reading = A.collect(handle);
      await ticks(moment);
      await handle.return();
      const calls = f.calls.length;
      await reading;
      await ticks(5);
      assert.deepEqual([f.calls.length, source.isOpen(), rest.isOpen(), source.misuses], [calls, false, false, []]);
    }
  });
});
