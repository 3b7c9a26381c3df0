import assert from "node:assert/strict";
import * as sync from "stridewise";
import * as lib from "stridewise/async";
import { ticks, trackedAsync } from "../async/timing.js";
import { describe } from "../support/describe.js";

describe("position", (test) => {
  for (const [entry, from] of Object.entries({ sync, async: lib })) {
    const opens = [(items) => from.peekable(items), (items) => from.merger([items, [20]])];

    test(`${entry}: counts what leaves the front, less what is put back`, async () => {
      for (const open of opens) {
        const handle = open(sync.range(12));
        const steps = [
          [() => handle.peekChunk(2), 0],
          [() => handle.putBack(-1), -1],
          [() => handle.next(), 0],
          [() => handle.nth(3), 4],
          [() => handle.peekMut((x) => x), 4],
          [() => handle.nextIfMap(() => null), 4],
          [() => handle.nextIfMap(() => sync.putBack(4)), 4],
          [() => handle.nextIfMap(String), 5],
          [() => handle.nextWhile((x) => x < 7), 7],
          [() => from.pipe(handle, from.byRef, from.nth(1)), 9],
          [
            () =>
              from.pipe(
                handle,
                from.nextIfMap((x) => x < 10 || null),
                from.collect,
              ),
            10,
          ],
          [() => handle.attempt(() => handle.putBack(0)), 10],
          [() => handle.attempt(() => void handle.advanceBy(2)), 10],
          [() => handle.attempt(() => (handle.attempt(() => void handle.next()), handle.nth(0))), 11],
          [() => handle.return(), 11],
          [() => handle.putBack(0), 11],
        ];
        for (const [step, expected] of steps) {
          await step();
          assert.equal(handle.position(), expected, String(step));
        }
      }
    });

    test(`${entry}: is not moved by a change to a merger, whose sources start again at 0`, async () => {
      const handle = from.merger([
        [1, 4, 5],
        [2, 6],
      ]);
      await handle.nextChunk(2);
      await handle.peekNth(2);
      await handle.add([3]);
      const [first] = await handle.breakUp();
      await first.next();
      assert.deepEqual([handle.position(), first.position()], [2, 1]);
    });

    test(`${entry}: counts a long advance, and refuses to round`, async () => {
      const handle = from.peekable(sync.repeat(0));
      await handle.advanceBy(Number.MAX_SAFE_INTEGER);
      assert.equal(handle.position(), Number.MAX_SAFE_INTEGER);
      await handle.next();
      assert.throws(() => handle.position(), /RangeError: position: more than/);
    });
  }

  test("steps from the back do not count", () => {
    const handle = sync.peekable([1, 2, 3, 4, 5].values());
    handle.nthBack(1);
    assert.equal(handle.position(), 0);
    handle.nextFrontBackIfEq(1, 3);
    assert.equal(handle.position(), 1);
  });

  test("async: a call counts once it has settled, also inside an attempt", async () => {
    const source = trackedAsync(9);
    const handle = lib.peekable(source);
    const chunk = handle.nextChunk(4);
    while (source.taken() < 2) await ticks();
    assert.equal(handle.position(), 0);
    await chunk;
    let inside;
    await handle.attempt(async () => void (await handle.next(), (inside = handle.position())));
    assert.deepEqual([inside, handle.position()], [5, 4]);
  });
});
