import assert from "node:assert/strict";
import { ENTRIES, fails } from "../../support/bothEntries.js";
import { describe } from "../../support/describe.js";
import { FULL, spy, tracked } from "../../support/tracked.js";
import * as A from "stridewise/async";
import { ticks } from "../../async/timing.js";

const throwing = (message) => () => {
  throw new Error(message);
};

for (const [entry, lib] of ENTRIES) {
  const { chain, collect, count, first, forEach, iter, last, map, onClose, pipe, take, takeLast } = lib;

  describe(`onClose of ${entry}`, (test) => {
    test("calls f once for each pass, when the source is no longer open", async () => {
      const readers = [[collect], [count], [first], [last], [take(0), collect], [takeLast(1), collect]];
      for (const protocol of [{}, FULL]) {
        const source = tracked(3, protocol);
        const wasOpen = [];
        const items = pipe(
          source,
          onClose(() => wasOpen.push(source.isOpen())),
        );
        for (const steps of readers) await pipe(items, ...steps);
        await iter(items).return();
        assert.deepEqual(wasOpen, Array(readers.length + 1).fill(false));
      }
    });

    test("calls f as soon as its source ends, before later items", async () => {
      const log = [];
      await pipe(
        [1],
        onClose(() => log.push("closed")),
        chain([2]),
        forEach((item) => log.push(item)),
      );
      assert.deepEqual(log, [1, "closed", 2]);
    });

    test("calls f whatever fails, and lets that error win", async () => {
      const failures = [
        [tracked(3, {}, { failAt: 1 }), collect],
        [tracked(3, {}, { failClose: true }), first],
        [{ [Symbol.iterator]: throwing("source") }, collect],
        [pipe([1], map(throwing("source"))), collect],
        [[1], forEach(throwing("source"))],
      ];
      for (const [source, read] of failures) {
        const f = spy(throwing("f"));
        await fails(() => pipe(source, onClose(f), read), /^Error: source$/);
        assert.equal(f.calls.length, 1);
      }
    });

    test("reports an error of f", async () => {
      for (const read of [collect, count, first])
        await fails(() => pipe([1], onClose(throwing("f")), read), /^Error: f$/);
    });

    test("does not call f for a size hint", () => {
      assert.deepEqual(pipe([1], onClose(assert.fail), lib.sizeHint), [1, 1]);
    });
  });
}

describe("the async onClose", (test) => {
  test("is awaited by a consumer, and by a return() that overtakes it", async () => {
    let done = 0;
    const items = A.pipe(
      [1],
      A.onClose(() => ticks(3).then(() => done++)),
    );
    await A.collect(items);
    await A.first(items);
    assert.equal(done, 2);
    const handle = A.iter(items);
    await handle.next();
    const ending = handle.next();
    await handle.return();
    assert.equal(done, 3);
    assert.equal((await ending).done, true);
  });
});
