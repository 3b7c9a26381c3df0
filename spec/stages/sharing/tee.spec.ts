import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { collect, count, cycle, first, iter, map, nth, pipe, range, repeatWith, sizeHint, take, tee } from "stridewise";
import { describe } from "../../support/describe.js";
import { FULL, tracked } from "../../support/tracked.js";

describe("tee", (test) => {
  test("gives each branch every item from one pass, at its own pace", () => {
    const source = tracked([undefined, null, NaN, 3], FULL);
    const [a, b, c] = pipe(source, tee(3));
    assert.deepEqual([a.nth(2), b.nth(1), source.taken()], [NaN, null, 3]);
    assert.deepEqual([a, b, c].map(sizeHint), [
      [1, 1],
      [2, 2],
      [4, 4],
    ]);
    assert.deepEqual([c, b, a].map(collect), [[undefined, null, NaN, 3], [NaN, 3], [3]]);
    assert.deepEqual([source.counts.opened, source.counts.produced, source.counts.closed], [1, 4, 0]);
    assert.deepEqual(source.misuses, []);
  });

  test("refuses the async entry's buffer, which it could not keep to", () => {
    assert.throws(
      () => tee(2, { buffer: 16 }),
      /^TypeError: tee: buffer must be left out, got 16; .*stridewise\/async/,
    );
    assert.equal([1, 2].map(tee)[1]([]).length, 2);
  });

  test("closes the source with the last branch, however often another is closed", () => {
    const source = tracked(5);
    const [a, b] = pipe(source, tee(2));
    first(a);
    a.return();
    assert.deepEqual([a.next().done, b.nth(2), source.counts.closed], [true, 2, 0]);
    b.return();
    assert.equal(source.counts.closed, 1);
  });

  test("closes an iterator that was never read, and leaves an iterable unopened", () => {
    const [opened, unopened] = [tracked(5), tracked(5)];
    for (const branch of [...tee(2)(iter(opened)), ...tee(2)(unopened)]) {
      branch.sizeHint();
      branch.return();
    }
    assert.deepEqual([opened.counts.closed, unopened.counts.opened], [1, 0]);
  });

  test("throws the source's error at every branch, after the same items", () => {
    const error = new Error("broken");
    const source = tracked(5, FULL, { failAt: 2, error });
    const [a, b, c] = pipe(source, tee(3));
    assert.throws(() => collect(a), error);
    assert.deepEqual(b.nextChunk(2), [0, 1]);
    assert.throws(() => b.next(), error);
    assert.throws(() => count(c), error);
    assert.deepEqual(source.misuses, []);
  });

  test("closes the source at once when a callback before it throws", () => {
    const source = tracked(5);
    const [a] = pipe(
      source,
      map(() => assert.fail("broken")),
      tee(2),
    );
    assert.throws(() => a.next(), /broken/);
    assert.equal(source.counts.closed, 1);
  });

  test("passes the skips of the only open branch on", () => {
    const source = tracked(1e15, FULL);
    const [a, b] = pipe(source, tee(2));
    pipe(a, nth(2));
    assert.deepEqual([b.nth(1e14), source.counts.produced, source.counts.advances], [1e14, 4, 1]);
    assert.deepEqual(b.sizeHint(), [9e14 - 1, 9e14 - 1]);
  });

  test("refuses a skip that the other branch could not buffer, and leaves that one whole", () => {
    const [a, b] = pipe(range(1e15), tee(2));
    assert.throws(() => count(a), /^RangeError: tee: source is too long/);
    assert.equal(count(b), 1e15);
  });

  test("lets go of an item once every open branch is past it", async () => {
    setFlagsFromString("--expose-gc");
    const collectGarbage = runInNewContext("gc");
    const [a, b, c] = pipe(
      repeatWith(() => ({})),
      tee(3),
    );
    const item = new WeakRef(a.nth(0));
    const isKept = async () => {
      await setImmediate();
      collectGarbage();
      return item.deref() !== undefined;
    };
    a.advanceBy(5);
    b.advanceBy(2);
    assert.equal(await isKept(), true);
    c.return();
    assert.equal(await isKept(), false);
    assert.deepEqual([a.nth(0), b.nth(0)], [{}, {}]);
  });

  test("makes branches that cycle knows to be one-shot", () => {
    assert.deepEqual(pipe(tee(1)([1, 2])[0], cycle, take(3), collect), [1, 2, 1]);
  });

  test("checks its arguments", () => {
    assert.deepEqual(tee(0)([1]), []);
    for (const n of [-1, 1.5, Infinity]) assert.throws(() => tee(n), /^RangeError: tee: n must be/);
    assert.throws(() => pipe([1], tee), /write pipe\(source, tee\(\w+\)\)/);
    assert.throws(() => tee(2)(5), /^TypeError: tee: source must be iterable/);
  });
});
