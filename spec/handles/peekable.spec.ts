import assert from "node:assert/strict";
import { collect, mapPure, peekable, pipe, putBack, range, rangeFrom } from "stridewise";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";

const isEven = (x) => x % 2 === 0;

describe("peekable", (test) => {
  test("reaches a peeked item from either end, and takes a pair only if there are two", () => {
    const handle = peekable([0, 1, 2, 3, 4]);
    assert.deepEqual(
      handle.nextFrontBackIf((a, b) => isEven(a) && isEven(b)),
      [0, 4],
    );
    assert.deepEqual([handle.next().value, handle.nextBack().value, handle.peek(), handle.peekBack()], [1, 3, 2, 2]);
    assert.deepEqual([handle.nextFrontBackIfEq(2, 2), handle.next().value], [undefined, 2]);
  });

  test("still skips, and knows its size, after peeks and put-backs", () => {
    const render = spy();
    const handle = peekable(pipe(range(1e15), mapPure(render)));
    assert.deepEqual([handle.peekNth(2), handle.peekBack()], [2, 1e15 - 1]);
    handle.putBack(-1);
    assert.deepEqual(handle.sizeHint(), [1e15 + 1, 1e15 + 1]);
    assert.deepEqual([handle.nth(1e14), handle.nthBack(1e14)], [1e14 - 1, 9e14 - 1]);
    assert.equal(render.calls.length, 6);
  });

  test("remembers the end", () => {
    const next = spy(() => ({ done: true }));
    const handle = peekable({ next });
    for (const look of ["peek", "peek", "isEmpty", "peekBack", "next"]) handle[look]();
    assert.equal(next.calls.length, 1);
  });

  test("looks no further than it must", () => {
    const looks = [
      [0, (handle) => [handle.peekChunk(0), handle.nextIfEach(), handle.nextIfSequence([]), handle.putBack(1)]],
      [1, (handle) => [handle.peek(), handle.peekNth(0), handle.nextIfEach(Boolean, Boolean)]],
      [2, (handle) => handle.nextIfSequence([0, 9, 2, 3])],
      [2, (handle) => handle.nextFrontBackIfEq(0, 99)],
      [3, (handle) => handle.peekChunk(3)],
      [3, (handle) => handle.nextWhile((x) => x < 2)],
      [3, (handle) => handle.nextBalanced({ pairs: [], until: (x) => x === 2 })],
    ];
    for (const [pulls, look] of looks) {
      const source = tracked(100, FULL);
      look(peekable(source));
      assert.equal(source.taken(), pulls, String(look));
    }
  });

  test("slides a long lookahead and takes many put-backs, pulling each item once", () => {
    const size = 200_000;
    const source = tracked(2 * size);
    const handle = peekable(source);
    for (let index = 0; index < size; index++) assert.equal(handle.peekNth(size) - handle.next().value, size);
    for (let index = size - 1; index >= 0; index--) handle.putBack(index);
    assert.ok(collect(handle).every((item, index) => item === index));
    assert.equal(source.counts.produced, 2 * size);
  });

  test("takes a put-back after the end, and ignores one after closing", () => {
    const handle = peekable([]);
    assert.ok(handle.next().done);
    handle.putBack(undefined);
    assert.deepEqual([handle.isEmpty(), handle.sizeHint()], [false, [1, 1]]);
    handle.return();
    handle.putBack(1);
    assert.deepEqual([handle.isEmpty(), handle.peekBack(), handle.sizeHint()], [true, undefined, [0, 0]]);
  });

  test("drops what it holds when the source throws", () => {
    const handle = peekable(tracked(9, {}, { failAt: 2 }));
    assert.throws(() => handle.peekNth(5), /source/);
    assert.ok(handle.isEmpty());
  });

  test("takes 0, false and the empty string from nextIfMap as values", () => {
    const handle = peekable([0, false, "", null]);
    const results = [1, 2, 3, 4].map(() => handle.nextIfMap((item) => item));
    assert.deepEqual([results, collect(handle)], [[0, false, "", undefined], [null]]);
  });

  test("lets the callback of nextIfMap read on", () => {
    const chars = peekable("\\nx");
    assert.equal(
      chars.nextIfMap((char) => char + chars.next().value),
      "\\n",
    );
    assert.equal(chars.peek(), "x");
  });

  test("shows a predicate its own item as the next, and keeps the one at which it throws", () => {
    const chars = peekable("a*b*/c!d");
    assert.equal(chars.nextUntil((char) => char === "*" && chars.peekNth(1) === "/").join(""), "a*b");
    assert.throws(() => chars.nextWhile((char) => char !== "!" || assert.fail("bang")), /bang/);
    assert.equal(chars.peek(), "!");
  });

  test("stays done when a callback closes it", () => {
    for (const method of ["peekMut", "nextIf", "nextIfMap", "nextWhile", "nextBackWhile", "nextFrontBackIf"]) {
      const handle = peekable([1, 2, 3]);
      handle[method](() => putBack(handle.return()));
      assert.ok(handle.isEmpty(), method);
    }
  });

  test("gives callbacks their items alone, and no this", () => {
    const single = [
      "peekMut",
      "nextIf",
      "nextIfMap",
      "nextIfEach",
      "nextWhile",
      "advanceWhile",
      "nextUntil",
      "nextBackIf",
    ];
    for (const method of [...single, "nextBackWhile", "nextFrontBackIf"]) {
      const calls = [];
      peekable([1, 1])[method](function (...args) {
        calls.push([this, ...args]);
      });
      assert.deepEqual(calls[0], method === "nextFrontBackIf" ? [undefined, 1, 1] : [undefined, 1], method);
    }
  });

  test("refuses bad arguments, also at the end", () => {
    const handle = peekable([]);
    const front = ["peekMut", "nextIf", "nextIfMap", "nextIfEach", "nextWhile", "advanceWhile", "nextUntil", "attempt"];
    for (const method of [...front, "nextBackIf", "nextBackWhile", "nextFrontBackIf"]) {
      assert.throws(() => handle[method](5), new RegExp(`^TypeError: ${method}: .* must be a function, got 5$`));
      assert.throws(() => handle[method]("a"), new RegExp(`^TypeError: ${method}: .* must be a function, got "a"$`));
    }
    for (const method of ["peekNth", "peekChunk"]) {
      assert.throws(() => handle[method](-1), new RegExp(`^RangeError: ${method}: n must be`));
    }
    assert.throws(() => handle.nextIfSequence(5), new TypeError("nextIfSequence: items must be iterable, got 5"));
  });

  test("refuses to hold what cannot fit", () => {
    const handle = peekable(rangeFrom(0));
    assert.throws(() => handle.peekNth(1e14), /^RangeError: peekNth: source is endless/);
    assert.equal(handle.peek(), 0);
    assert.throws(() => handle.peekBack(), /^RangeError: peekBack: source is endless/);
  });
});
