import assert from "node:assert/strict";
import { batching, byRef, collect, first, nextIf, peekable, pipe, range } from "stridewise";
import { describe } from "../../support/describe.js";
import { tracked } from "../../support/tracked.js";

describe("batching", (test) => {
  test("keeps what was peeked at for the next call, and passes skips on", () => {
    const run = (it) =>
      it.isEmpty()
        ? null
        : [
            it.nth(0),
            ...pipe(
              it,
              nextIf((x) => x > 0),
            ),
          ];
    assert.deepEqual(pipe([0, 1, 2, 0, 0, 3], batching(run), collect), [[0, 1, 2], [0], [0, 3]]);
    assert.deepEqual(
      pipe(
        range(1e15),
        batching((it) => it.nth(4e14)),
        collect,
      ),
      [4e14, 8e14 + 1],
    );
  });

  test("ends when its callback says so, and not when the source does", () => {
    const results = [0, "", false, null, 1];
    assert.deepEqual(
      pipe(
        [],
        batching(() => results.shift()),
        collect,
      ),
      [0, "", false],
    );
    assert.deepEqual(results, [1]);
  });

  test("closes the source once, also if the callback closes the handle", () => {
    const source = tracked(Infinity);
    assert.deepEqual(pipe(source, batching(first), collect), [0]);
    assert.deepEqual([source.counts.closed, source.misuses], [1, []]);
  });

  test("leaves a handle that escaped with nothing to give", () => {
    const handle = pipe(
      range(5),
      batching((it) => (it.peek(), it)),
      first,
    );
    assert.equal(handle.isEmpty(), true);
  });

  test("leaves the item that was only peeked at in a lent handle", () => {
    const handle = peekable([1, 2, 10, 3]);
    assert.deepEqual(
      pipe(
        handle,
        byRef,
        batching((it) => it.nextIf((x) => x < 5)),
        collect,
      ),
      [1, 2],
    );
    assert.deepEqual(collect(handle), [10, 3]);
  });

  test("closes a handle that was not lent", () => {
    const source = tracked(Infinity);
    assert.deepEqual(
      pipe(
        peekable(source),
        batching((it) => it.nextIfEq(0)),
        collect,
      ),
      [0],
    );
    assert.equal(source.counts.closed, 1);
  });
});
