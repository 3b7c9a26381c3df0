import assert from "node:assert/strict";
import * as S from "stridewise";
import { ADVANCE_BACK_BY, ADVANCE_BY, LIMIT_HINT, NEXT_BACK, SIZE_HINT } from "stridewise";
import * as A from "stridewise/async";
import { checkAsyncStage, checkStage } from "stridewise/testing";
import { doubled } from "../../examples/doubled.js";
import { describe } from "../support/describe.js";

const ITEMS = [1, 2, 3];
const DONE = { value: undefined, done: true };
const negate = (result) => (result.done ? result : { value: -result.value, done: false });

/** A stage with a back end that obeys the laws, except for the methods that `spoil(handle)` overrides. */
const spoiled = (spoil) => (source) => ({
  [Symbol.iterator]() {
    const items = S.iter(source);
    return {
      next: () => negate(items.next()),
      [ADVANCE_BY]: (n) => items.advanceBy(n),
      [SIZE_HINT]: () => items.sizeHint(),
      [NEXT_BACK]: () => back(items),
      [LIMIT_HINT]: (n) => items[LIMIT_HINT](n),
      return: () => items.return(),
      ...spoil(items),
    };
  },
});

function back(items) {
  const value = items.nthBack(0);
  return value === undefined ? DONE : { value: -value, done: false };
}

/** A stage with only the methods that `make(iterator)` returns. */
const over = (make) => (source) => ({ [Symbol.iterator]: () => make(source[Symbol.iterator]()) });

/** Like `over`, but reads through a handle, which takes care of laws 7 and 8 (staying done, and closing once). */
const overHandle = (make) =>
  over((iterator) => {
    const items = S.iter(iterator);
    return { next: () => items.next(), return: () => items.return(), ...make(items) };
  });

const overAsyncHandle = (make) => (source) => ({
  [Symbol.asyncIterator]() {
    const items = A.iter(source);
    return { next: () => items.next(), return: () => items.return(), ...make(items) };
  },
});

/** Makes a validator for `assert.throws` that checks the law named in the report, and the calls listed there. */
const breaking =
  (law, ...lines) =>
  ({ message }) => {
    assert.deepEqual([/: law (\d+) /.exec(message)?.[1], ...message.split("\n  ").slice(1)], [String(law), ...lines]);
    return true;
  };

const assertBreaks = (stage, ...report) => assert.throws(() => checkStage(stage, ITEMS), breaking(...report));
const assertAsyncBreaks = (stage, ...report) => assert.rejects(checkAsyncStage(stage, ITEMS), breaking(...report));

function notThree(n) {
  if (n === 3) throw new Error("three");
  return n;
}

describe("checkStage passes", (test) => {
  test("a generator function", () => {
    function* withoutTwo(source) {
      for (const item of source) if (item !== 2) yield item;
    }
    for (const items of [[], [2, 3]]) assert.equal(checkStage(withoutTwo, items), undefined);
  });

  test("a stage on the protocol's keys, and one with both ends", () => {
    checkStage(doubled, [1, undefined]);
    checkStage(
      spoiled(() => ({})),
      ITEMS,
    );
  });

  test("a stage without return, that never leaves its source open", () => {
    const reversed = (source) => ({
      [Symbol.iterator]() {
        let items;
        function next() {
          if (!items) {
            items = [].values();
            items = [...source].reverse().values();
          }
          return items.next();
        }
        return { next };
      },
    });
    checkStage(reversed, ITEMS);
  });

  test("a stage that throws at an item and closes its source, or that recovers from an error", () => {
    checkStage(S.flow(S.map(notThree), S.filter(Boolean)), [1, 2, 3, 4]);
    checkStage(
      (source) =>
        S.pipe(
          source,
          S.catchError(() => source),
        ),
      ITEMS,
    );
  });
});

describe("checkStage finds", (test) => {
  test("law 1: a pull on being applied, or opened", () => {
    assertBreaks((source) => [...source], 1, "opening it took from the source");
    assertBreaks(
      overHandle((items) => (items.advanceBy(1), {})),
      1,
      "opening it took from the source",
    );
  });

  test("law 3: an advance that gives other items than pulls", () => {
    const tooFar = overHandle((items) => ({ [ADVANCE_BY]: (n) => Math.min(n, items.advanceBy(2 * n)) }));
    assertBreaks(tooFar, 3, "[Symbol.advanceBy](1) has taken 2 items of the source, where pulls take 1");
    const unclamped = overHandle((items) => ({ [ADVANCE_BY]: (n) => (items.advanceBy(n), n) }));
    assertBreaks(unclamped, 3, "[Symbol.advanceBy](4) gave 4, expected 3");
    const forgetsIndex = overHandle((items, index = 0) => ({
      next: (result = items.next()) => (result.done ? result : { value: index++ }),
      [ADVANCE_BY]: (n) => items.advanceBy(n),
    }));
    assertBreaks(forgetsIndex, 3, "[Symbol.advanceBy](1)", "next() gave 0, expected 1");
    const wrongEnd = spoiled((items) => ({ [ADVANCE_BACK_BY]: (n) => items.advanceBy(n) }));
    assertBreaks(wrongEnd, 3, "[ADVANCE_BACK_BY](1)", "next() gave -2, expected -1");
  });

  test("law 3: a stage that counts on a method of its source, or misuses it", () => {
    const trusting = over((source, items = S.iter(source)) => ({
      next: () => items.next(),
      return: () => items.return(),
      [ADVANCE_BY]: (n) => source[ADVANCE_BY](n),
    }));
    assert.throws(
      () => checkStage(trusting, ITEMS),
      /law 3 .* with next\(\):\n {2}\[Symbol.advanceBy\]\(1\) threw TypeError/,
    );
    function* byZero(source) {
      const iterator = source[Symbol.iterator]();
      iterator[ADVANCE_BY]?.(0);
      yield* S.iter(iterator);
    }
    assertBreaks(
      byZero,
      3,
      "next() gave 0 to the source's [Symbol.advanceBy](), which takes a positive integer or Infinity",
    );
  });

  test("law 5: a false hint, and one that pulls", () => {
    const oneMore = overHandle((items) => ({ [SIZE_HINT]: () => items.sizeHint().map((size) => size && size + 1) }));
    assert.throws(() => checkStage(oneMore, ITEMS), {
      message:
        "checkStage: law 5 (hints are true) is broken over a source of 3 items with next(), [SIZE_HINT]():\n" +
        "  [SIZE_HINT]() gave [4, 4], but the number of items left is 3",
    });
    const peeking = (source) => ({
      [Symbol.iterator]() {
        const items = S.peekable(source);
        return {
          next: () => items.next(),
          return: () => items.return(),
          [SIZE_HINT]: () => [items.isEmpty() ? 0 : 1, 9],
        };
      },
    });
    assertBreaks(peeking, 5, "[SIZE_HINT]() took from the source");
  });

  test("law 6: a back end that gives other items, or crosses the front", () => {
    assertBreaks(
      spoiled((items) => ({ [NEXT_BACK]: () => negate(items.next()) })),
      6,
      "[NEXT_BACK]() gave -1, expected -3",
    );
    const crossing = spoiled((_, left = [...ITEMS]) => ({
      [NEXT_BACK]: () => (left.length > 0 ? { value: -left.pop() } : DONE),
      [SIZE_HINT]: undefined,
    }));
    assertBreaks(crossing, 6, "[NEXT_BACK]()", "[Symbol.advanceBy](4) gave 3, expected 2");
  });

  test("law 7: an item after return(), and a pull of a source that is done", () => {
    const endless = overHandle((items, isClosed = false) => ({
      next: () => (isClosed ? { value: 0 } : items.next()),
      return: () => ((isClosed = true), items.return()),
    }));
    assertBreaks(endless, 7, "return()", "next() gave 0, expected the end");
    const naive = over((source) => ({ next: () => source.next(), return: () => source.return() }));
    assertBreaks(naive, 7, "return()", "next() called the source's next() after closing it");
  });

  test("law 7: a stage that goes on after its source's error", () => {
    const persistent = over((source) => ({
      next(result = source?.next() ?? DONE) {
        if (result.done) source = undefined;
        return result;
      },
      return(open = source) {
        source = undefined;
        return open?.return() ?? DONE;
      },
    }));
    assert.throws(
      () => checkStage(persistent, ITEMS),
      /law 7 .*which throws at items\[0\]:\n {2}next\(\)\n {2}next\(\) .* after its error$/,
    );
  });

  test("law 8: a source that is left open", () => {
    assertBreaks(
      overHandle(() => ({ return: () => DONE })),
      8,
      "return() left the source open",
    );
    assertBreaks(
      overHandle(() => ({ return: undefined })),
      8,
      "return() left the source open, and the iterator has no return method",
    );
    function* firstOnly(source) {
      yield source[Symbol.iterator]().next().value;
    }
    assertBreaks(firstOnly, 8, "next()", "next() left the source open");
    const throwing = overHandle((items) => ({ next: (result = items.next()) => (notThree(result.value), result) }));
    assertBreaks(throwing, 8, "next()", "next()", "next() left the source open");
  });

  test("law 8: a source that is closed after its end or its error", () => {
    function* alwaysClosing(source) {
      const iterator = source[Symbol.iterator]();
      try {
        for (let result; !(result = iterator.next()).done;) yield result.value;
      } finally {
        iterator.return();
      }
    }
    assertBreaks(alwaysClosing, 8, "next() called the source's return() after its error");
  });

  test("law 4: a limit that is taken for the end, or handed on as no count", () => {
    const cut = overHandle((items, limit = Infinity) => ({
      next: () => (limit-- > 0 ? items.next() : items.return()),
      [LIMIT_HINT]: (n) => (limit = n),
    }));
    assertBreaks(cut, 4, "[LIMIT_HINT](1)", "next()", "next() gave the end, expected 2");
    const halving = over((source, items = S.iter(source)) => ({
      next: () => items.next(),
      return: () => items.return(),
      [LIMIT_HINT]: (n) => source[LIMIT_HINT]?.(n / 2),
    }));
    assertBreaks(halving, 4, "[LIMIT_HINT](1) gave 0.5 to the source's [LIMIT_HINT](), which takes a positive integer");
  });

  test("a fault before the item at which the stage throws", () => {
    const stage = S.flow(
      S.map(notThree),
      overHandle(() => ({ [SIZE_HINT]: () => [0, 1] })),
    );
    assertBreaks(stage, 5, "[SIZE_HINT]() gave [0, 1], but the number of items left is 2");
  });

  test("what is wrong with its arguments", () => {
    assert.throws(() => checkStage(ITEMS, S.dedup), /^TypeError: checkStage: stage must be a function/);
    assert.throws(() => checkStage(S.dedup, new Set()), /^TypeError: checkStage: items must be an array/);
    assert.throws(() => checkStage(S.dedup, Array(1001)), /^RangeError: .*at most 1000, got 1001/);
    assert.throws(() => checkStage(S.count, ITEMS), /^TypeError: checkStage: stage's result must be iterable, got 3/);
    assert.throws(() => checkStage(A.dedup, ITEMS), /use checkAsyncStage$/);
    assert.throws(() => checkStage(S.cycle, ITEMS), /^RangeError: .*small, finite/);
    assert.throws(() => checkStage(S.map(notThree), [3]), /the stage threw Error: three/);
    assert.throws(() => checkStage(S.map(Math.random), ITEMS), /a second pass gave other items/);
    assert.throws(
      () =>
        checkStage(
          overHandle(() => ({ advanceBy: () => 0 })),
          ITEMS,
        ),
      /write \[Symbol.advanceBy\]/,
    );
  });
});

describe("checkAsyncStage", (test) => {
  test("passes a generator function, and a stage on a handle", async () => {
    async function* negated(source) {
      for await (const item of source) yield -notThree(item);
    }
    assert.equal(await checkAsyncStage(negated, ITEMS), undefined);
    const forwarding = (items) => ({ [ADVANCE_BY]: (n) => items.advanceBy(n), [SIZE_HINT]: () => items.sizeHint() });
    await checkAsyncStage(overAsyncHandle(forwarding), ITEMS);
  });

  test("finds a breach of each law", async () => {
    const eager = overAsyncHandle((items) => (Promise.resolve().then(() => items.next()), {}));
    await assertAsyncBreaks(eager, 1, "opening it took from the source");
    const unclamped = overAsyncHandle((items) => ({ [ADVANCE_BY]: async (n) => (await items.advanceBy(n), n) }));
    await assertAsyncBreaks(unclamped, 3, "[Symbol.advanceBy](4) gave 4, expected 3");
    const empty = overAsyncHandle(() => ({ [SIZE_HINT]: () => [0, 0] }));
    await assertAsyncBreaks(empty, 5, "[SIZE_HINT]() gave [0, 0], but the number of items left is 3");
    const naive = (source) => ({ [Symbol.asyncIterator]: () => source[Symbol.asyncIterator]() });
    await assertAsyncBreaks(naive, 7, "return()", "next() called the source's next() after closing it");
    await assertAsyncBreaks(
      overAsyncHandle(() => ({ return: async () => DONE })),
      8,
      "return() left the source open",
    );
  });

  test("refuses bad arguments at once", () => {
    assert.throws(() => checkAsyncStage(undefined, []), /^TypeError: checkAsyncStage: stage must be a function/);
  });
});
