import assert from "node:assert/strict";
import { ADVANCE_BACK_BY, ADVANCE_BY, byRef, chain, collect, count, enumerate, filter, iter, last } from "stridewise";
import { map, mapPure, NEXT_BACK, nth, pipe, range, rev, SIZE_HINT, sizeHint, skip, take, zip } from "stridewise";
import { compile } from "stridewise/compile";
import { checkSource } from "stridewise/testing";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";

/** A tracked source of five items whose iterator has these methods in place of its own. */
function overriding(methods, protocol = FULL) {
  const source = tracked(5, protocol);
  return { counts: source.counts, [Symbol.iterator]: () => Object.assign(source[Symbol.iterator](), methods) };
}

describe("built-in sources", (test) => {
  test("arrays, typed arrays and strings have the whole protocol", () => {
    for (const source of [[1, 2, 3], Float64Array.of(1, 2, 3), BigInt64Array.of(1n, 2n, 3n), "a😀b", Object("abc")]) {
      assert.deepEqual(sizeHint(source), [3, 3]);
      assert.ok(NEXT_BACK in iter(source));
      assert.deepEqual(collect(source), [...source]);
      checkSource(() => iter(source));
    }
  });

  test("a string goes by code point from both ends, lone surrogates too", () => {
    const pieces = ["", "a", "😀", "\ud83d", "\ude00"];
    for (const text of pieces.flatMap((a) => pieces.flatMap((b) => pieces.map((c) => a + b + c)))) {
      const points = [...text];
      assert.deepEqual(pipe(text, enumerate, rev, collect), [...points.entries()].reverse());
      assert.deepEqual([count(text), last(text)], [points.length, points.at(-1)]);
    }
  });

  test("the start of a long string is read without a scan of all of it", () => {
    const text = Object("a😀".repeat(5000));
    const looks = spy(String.prototype.codePointAt.bind(text));
    text.codePointAt = looks;
    assert.deepEqual(pipe(text, map(String), skip(1), take(2), collect), ["😀", "a"]);
    assert.deepEqual(compile(skip(1), take(2), collect)(text), ["😀", "a"]);
    assert.deepEqual([[...take(1)(text)], looks.calls.length], [["a"], 7]);
    assert.deepEqual([count(text), looks.calls.length], [10_000, 10_007]);
  });

  test("a Set and a Map know their size as they are read", () => {
    for (const source of [
      new Set([1, 2, 3]),
      new Map([
        [1, 2],
        [3, 4],
        [5, 6],
      ]),
    ]) {
      const items = iter(source);
      items.next();
      items.advanceBy(1);
      assert.deepEqual(items.sizeHint(), [1, 1]);
      assert.deepEqual(pipe(source, rev, collect), [...source].reverse());
    }
  });

  test("a Set that is emptied as it is read gives every item", () => {
    const pending = new Set([1, 2, 3, 4]);
    const items = iter(
      pipe(
        pending,
        map((item) => (pending.delete(item), item)),
      ),
    );
    items.advanceBy(3);
    assert.ok(items.sizeHint()[0] >= 0);
    assert.equal(last(items), 4);
  });

  test("an array is read live, but stays done", () => {
    const growing = () => {
      const items = [1];
      return pipe(
        items,
        map((item) => (item < 4 && items.push(item + 1), item)),
      );
    };
    assert.deepEqual([collect(growing()), count(growing()), last(growing())], [[1, 2, 3, 4], 4, 4]);
    const shrinking = [1, 2, 3, 4];
    assert.deepEqual(
      pipe(
        shrinking,
        filter(() => shrinking.pop()),
        collect,
      ),
      [1, 2],
    );
    for (const stage of [(x) => x, map(String), filter(Boolean), mapPure(String)]) {
      for (const finish of [
        (items) => items.nextChunk(2),
        (items) => items.advanceBy(2),
        (items) => items.nthBack(1),
      ]) {
        const array = [1];
        const items = iter(stage(array));
        finish(items);
        array.push(2);
        assert.deepEqual([items.next().done, items.sizeHint()], [true, [0, 0]]);
      }
    }
  });

  test("an array that changes after a back step gives no item twice, and none that is gone", () => {
    const array = [1, 2, 3, 4];
    const items = iter(array);
    items.nextBack();
    array.push(5);
    assert.deepEqual(items.sizeHint(), [3, 3]);
    array.length = 2;
    assert.deepEqual([items.nextBack().value, ...items], [2, 1]);
  });

  test("an overridden [Symbol.iterator] is honoured", () => {
    for (const source of [[1, 2], Uint8Array.of(1, 2), new Set([1, 2]), new Map([[1, 2]]), Object("ab")]) {
      source[Symbol.iterator] = () => ["own"].values();
      assert.deepEqual([collect(source), last(source), pipe(source, rev, collect)], [["own"], "own", ["own"]]);
      assert.deepEqual(
        [pipe(source, map(String), collect), pipe(source, filter(Boolean), collect)],
        [["own"], ["own"]],
      );
    }
  });
});

describe("foreign iterators", (test) => {
  test("an advance that returns nonsense is a TypeError that names the protocol, and the source is closed", () => {
    for (const answer of [undefined, -1, 3, 0.5, NaN, "2", 2n]) {
      const source = overriding({ [ADVANCE_BY]: () => answer, [ADVANCE_BACK_BY]: () => answer });
      assert.throws(() => pipe(source, nth(2)), /^TypeError: Symbol\.advanceBy: .*an integer from 0 to 2, got/);
      assert.throws(
        () => pipe(source, rev, nth(2)),
        /^TypeError: stridewise\.advanceBackBy: .*an integer from 0 to 2, got/,
      );
      assert.equal(source.counts.closed, 2);
    }
  });

  test("a hint that is nonsense is a TypeError, and the source is closed", () => {
    for (const hint of [undefined, 5, [], [2], [3, 2], [-1, 2], [0.5, 2], [0, NaN], ["1", "2"]]) {
      const source = overriding({ [SIZE_HINT]: () => hint });
      assert.throws(() => collect(source), /^TypeError: stridewise\.sizeHint: .*\[lower, upper\]/);
      assert.equal(source.counts.closed, 1);
    }
  });

  test("a result that is no object is a TypeError, not an endless run of undefined", () => {
    for (const result of [undefined, null, 5]) {
      assert.throws(() => collect(overriding({ next: () => result })), /^TypeError: next: result must be an object/);
    }
  });

  test("a method that throws leaves the iterator unclosed", () => {
    for (const key of ["next", ADVANCE_BY, SIZE_HINT]) {
      const source = overriding({ [key]: () => assert.fail("broken") });
      assert.throws(() => pipe(source, skip(1), collect), /broken/);
      assert.equal(source.counts.closed, 0);
    }
  });

  test("forward reading delivers every item whatever a finite hint says", () => {
    for (const size of [0, 2, 99]) {
      const source = overriding({ [SIZE_HINT]: () => [size, size] });
      assert.deepEqual([collect(source).length, count(source), [...pipe(source, take(9))].length], [5, 5, 5]);
      assert.equal(pipe(range(200), zip(source), count), 5);
    }
  });

  test("an inexact hint gives no back end to a stage that needs a size", () => {
    const source = overriding({ [SIZE_HINT]: () => [2, 9] });
    assert.ok(!(NEXT_BACK in iter(enumerate(source))));
    assert.deepEqual(pipe(source, take(4), rev, collect), [3, 2, 1, 0]);
  });

  test("a source is closed if another fails to open, or if its size cannot be read", () => {
    const source = tracked(3);
    assert.throws(() => pipe(source, zip({ [Symbol.iterator]: () => assert.fail("no") }), collect), /no/);
    const unsized = overriding({ [SIZE_HINT]: () => "many" });
    assert.throws(() => iter(enumerate(unsized)), TypeError);
    assert.deepEqual([source.counts.closed, unsized.counts.closed], [1, 1]);
  });

  test("the first error in closing wins, and every source is closed", () => {
    const sources = ["a", "b"].map((name) => tracked(3, {}, { failClose: true, error: new Error(name) }));
    assert.throws(() => iter(pipe(sources[0], zip(sources[1]))).return(), { message: "a" });
    assert.deepEqual(
      sources.map((source) => source.counts.closed),
      [1, 1],
    );
  });

  test("take closes at the pull after its last item", () => {
    const source = tracked(5);
    const items = iter(pipe(source, take(2)));
    items.advanceBy(2);
    assert.equal(source.counts.closed, 0);
    items.next();
    assert.equal(source.counts.closed, 1);
  });

  test("a later part of chain is opened when it is reached, and then has its whole protocol", () => {
    const later = tracked(1e14, FULL);
    const items = iter(pipe([7], chain(rev(later), [8])));
    assert.deepEqual([items.sizeHint(), items.next().value, later.counts.opened], [[2, Infinity], 7, 0]);
    assert.deepEqual([items.next().value, items.sizeHint()], [1e14 - 1, [1e14, 1e14]]);
  });

  test("byRef lends a bare iterator, and leaves it open after an error", () => {
    const source = tracked(5);
    const iterator = source[Symbol.iterator]();
    assert.deepEqual(pipe(iterator, byRef, take(2), collect), [0, 1]);
    assert.throws(() => pipe(iterator, byRef, map(assert.fail), collect));
    assert.deepEqual([iterator.next().value, source.counts.closed], [3, 0]);
  });
});
