import assert from "node:assert/strict";
import { ADVANCE_BACK_BY, ADVANCE_BY, LIMIT_HINT, map, NEXT_BACK, pipe, range, rangeFrom, SIZE_HINT } from "stridewise";
import { checkAsyncSource, checkSource } from "stridewise/testing";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";

/** Makes sources of `size` numbers with the whole protocol. `spoil(state, pass)` returns methods to override. */
function spoiled(spoil, size = 5) {
  return () => {
    const state = { front: 0, limit: size };
    const pass = (n, back) => {
      const count = Math.min(n, state.limit - state.front);
      if (back) state.limit -= count;
      else state.front += count;
      return count;
    };
    const iterator = {
      next: () => (pass(1) ? { value: state.front - 1 } : { done: true }),
      [NEXT_BACK]: () => (pass(1, true) ? { value: state.limit } : { done: true }),
      [ADVANCE_BY]: (n) => pass(n),
      [ADVANCE_BACK_BY]: (n) => pass(n, true),
      [SIZE_HINT]: () => [state.limit - state.front, state.limit - state.front],
      ...spoil(state, pass),
    };
    return { [Symbol.iterator]: () => iterator };
  };
}

function asAsync(make) {
  return () => {
    const iterator = make()[Symbol.iterator]();
    const later = (key) => async (n) => iterator[key](n);
    const methods = { next: later("next"), [ADVANCE_BY]: later(ADVANCE_BY), [SIZE_HINT]: iterator[SIZE_HINT] };
    return { [Symbol.asyncIterator]: () => ({ ...methods, [LIMIT_HINT]: iterator[LIMIT_HINT] }) };
  };
}

/** Makes a validator for `assert.throws` that checks the calls listed in the report, one on each line. */
const reporting =
  (...lines) =>
  (error) => (assert.deepEqual(error.message.split("\n  ").slice(1), lines), true);

const movesOneTooFar = spoiled((_, pass) => ({ [ADVANCE_BY]: (n) => Math.min(n, pass(n + 1)) }));
const endsAtLimit = spoiled((state) => ({ [LIMIT_HINT]: (n) => (state.limit = Math.min(n, state.limit)) }));
const staleHint = spoiled(() => ({ [SIZE_HINT]: () => [5, 5] }));

describe("checkSource", (test) => {
  test("accepts sound sources, closes what it opens, and touches nothing after the end", () => {
    for (const protocol of [{}, { advance: true }, { hint: true }, { back: true }, FULL]) {
      for (const source of [tracked(0, protocol), tracked([undefined, NaN, 3], protocol)]) {
        checkSource(() => source);
        assert.deepEqual([source.isOpen(), source.misuses], [false, []]);
      }
    }
  });

  test("finds an advance that is off by one", () => {
    assert.throws(() => checkSource(movesOneTooFar), reporting("[Symbol.advanceBy](1)", "next() gave 2, expected 1"));
    const countsOneTooFew = spoiled((_, pass) => ({ [ADVANCE_BACK_BY]: (n) => pass(n, true) - 1 }));
    assert.throws(() => checkSource(countsOneTooFew), reporting("[ADVANCE_BACK_BY](1) gave 0, expected 1"));
  });

  test("finds an advance that runs past the end", () => {
    const unclamped = spoiled((_, pass) => ({ [ADVANCE_BY]: (n) => (pass(n), n) }));
    assert.throws(() => checkSource(unclamped), reporting("[Symbol.advanceBy](6) gave 6, expected 5"));
  });

  test("finds a false hint", () => {
    const stale = "[SIZE_HINT]() gave [5, 5], but the number of items left is 4";
    assert.throws(() => checkSource(staleHint), reporting("next()", stale));
    for (const hint of [5, [0, 4], [-1, 9], [0.5, 9], [0], [Infinity, Infinity]]) {
      assert.throws(() => checkSource(spoiled(() => ({ [SIZE_HINT]: () => hint }))), /:\n {2}\[SIZE_HINT\]\(\) gave/);
    }
  });

  test("finds a limit that is taken for the end, or that stands on the iterable", () => {
    assert.throws(
      () => checkSource(endsAtLimit),
      reporting("[LIMIT_HINT](1)", "[Symbol.advanceBy](2) gave 1, expected 2"),
    );
    const misplaced = () => ({ [Symbol.iterator]: () => [1].values(), [LIMIT_HINT]() {} });
    assert.throws(() => checkSource(misplaced), /the iterable has \[LIMIT_HINT\], but its iterator has not/);
  });

  test("finds ends that cross", () => {
    const crossing = spoiled((state) => ({
      [NEXT_BACK]: () => (state.limit ? { value: --state.limit } : { done: true }),
    }));
    assert.throws(
      () => checkSource(crossing),
      reporting("[Symbol.advanceBy](5)", "[NEXT_BACK]() gave 4, expected the end"),
    );
  });

  test("finds a fault that shows only deep in the source", () => {
    const spoil = (state, pass) => ({ [ADVANCE_BY]: (n) => pass(state.front === 17 && n === 7 ? 8 : n) });
    assert.throws(() => checkSource(spoiled(spoil, 40)), /\[Symbol\.advanceBy\]\(7\) gave 8, expected 7$/);
  });

  test("reports a method that throws or gives no result, and a back advance without a back end", () => {
    const cause = new Error("seek failed");
    assert.throws(() => checkSource(spoiled(() => ({ [ADVANCE_BY]: () => assert.fail(cause) }))), {
      cause,
      message: /threw Error: seek failed$/,
    });
    assert.throws(() => checkSource(spoiled(() => ({ [NEXT_BACK]: () => 4 }))), /gave 4, expected an iterator result/);
    assert.throws(() => checkSource(spoiled(() => ({ [NEXT_BACK]: undefined }))), /ADVANCE_BACK_BY without NEXT_BACK/);
  });

  test("compares items by structure", () => {
    const cyclic = (n) => {
      const node = { n };
      return Object.assign(node, { node });
    };
    const makers = [
      (n) => [n],
      (n) => ({ n }),
      (n) => new Date(n),
      (n) => new Set([n]),
      (n) => new Map([[0, n]]),
      (n) => Uint8Array.of(n),
      (n) => Uint8Array.of(n).buffer,
      cyclic,
    ];
    for (const make of makers) {
      checkSource(() => pipe(range(3), map(make)));
      const wrongBack = spoiled((state, pass) => ({
        next: () => (pass(1) ? { value: make(state.front - 1) } : { done: true }),
        [NEXT_BACK]: () => (pass(1, true) ? { value: make(state.limit + 1) } : { done: true }),
      }));
      assert.throws(() => checkSource(wrongBack), /:\n {2}\[NEXT_BACK\]\(\) gave .*, expected /);
    }
  });

  test("tells apart items that differ only in length or in kind", () => {
    for (const [front, back] of [
      [[1, 2], [1]],
      [[1], [1, 2]],
      [[1], new Set([1])],
    ]) {
      const source = spoiled((_, pass) => ({
        next: () => (pass(1) ? { value: front } : { done: true }),
        [NEXT_BACK]: () => (pass(1, true) ? { value: back } : { done: true }),
      }));
      assert.throws(() => checkSource(source), /:\n {2}\[NEXT_BACK\]\(\) gave .*, expected /);
    }
  });

  test("closes a pass that it leaves at a fault", () => {
    const source = tracked(3, FULL);
    const falseHint = () => ({
      [Symbol.iterator]: () => Object.assign(source[Symbol.iterator](), { [SIZE_HINT]: () => [9, 9] }),
    });
    assert.throws(() => checkSource(falseHint), /gave \[9, 9\]/);
    assert.deepEqual([source.isOpen(), source.misuses], [false, []]);
  });

  test("says what is wrong with make", () => {
    const once = [1, 2].values();
    assert.throws(() => checkSource([1]), /^TypeError: .*write checkSource\(\(\) => source\)/);
    assert.throws(() => checkSource(() => 5), /^TypeError: checkSource: make's result must be iterable, got 5$/);
    assert.throws(() => checkSource(async function* () {}), /use checkAsyncSource/);
    assert.throws(() => checkSource(() => once), /make must return a fresh iterable/);
    assert.throws(() => checkSource(() => rangeFrom(0)), /^RangeError: .*small, finite/);
  });
});

describe("checkAsyncSource", (test) => {
  test("accepts a sound source, async or sync", async () => {
    assert.equal(await checkAsyncSource(asAsync(spoiled(() => ({})))), undefined);
    assert.equal(await checkAsyncSource(() => range(3)), undefined);
  });

  test("finds the same faults", async () => {
    await assert.rejects(
      checkAsyncSource(asAsync(movesOneTooFar)),
      reporting("[Symbol.advanceBy](1)", "next() gave 2, expected 1"),
    );
    await assert.rejects(checkAsyncSource(asAsync(staleHint)), /\[SIZE_HINT\]\(\) gave \[5, 5\]/);
    await assert.rejects(checkAsyncSource(asAsync(endsAtLimit)), /\[LIMIT_HINT\]\(1\)\n.*gave 1, expected 2$/);
    const rejecting = spoiled(() => ({ [ADVANCE_BY]: () => assert.fail("offline") }));
    await assert.rejects(checkAsyncSource(asAsync(rejecting)), /\[Symbol\.advanceBy\]\(1\) threw .*offline/);
  });

  test("refuses a hint that is a promise, and a bad make", async () => {
    await assert.rejects(
      checkAsyncSource(asAsync(spoiled(() => ({ [SIZE_HINT]: async () => [0, 9] })))),
      /\[object Promise\]/,
    );
    await assert.rejects(
      checkAsyncSource(() => 5),
      /make's result must be iterable/,
    );
    assert.throws(() => checkAsyncSource([]), TypeError);
  });
});
