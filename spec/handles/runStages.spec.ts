import assert from "node:assert/strict";
import {
  byRef,
  collect,
  iter,
  nextIf,
  nextIfEq,
  nextIfMap,
  nextUntil,
  peekable,
  pipe,
  putBack,
  take,
} from "stridewise";
import { describe } from "../support/describe.js";
import { spy, tracked } from "../support/tracked.js";

const STAGES = {
  nextIf: nextIf((x) => x === 1),
  nextIfEq: nextIfEq(1),
  nextIfMap: nextIfMap((x) => (x === 1 ? x : null)),
  nextUntil: nextUntil((x) => x !== 1),
};

describe("the stages that take a leading run, on handles", (test) => {
  for (const [name, stage] of Object.entries(STAGES)) {
    test(`${name} leaves a peekable open with the rejected item, also through byRef and on an early exit`, () => {
      const source = tracked([1, 1, 1, 2, 3]);
      const handle = peekable(source);
      assert.deepEqual(pipe(handle, stage, take(1), collect), [1]);
      assert.deepEqual(pipe(handle, byRef, stage, collect), [1, 1]);
      assert.deepEqual(pipe(handle, stage, collect), []);
      assert.deepEqual([source.taken(), collect(handle), source.counts.closed], [4, [2, 3], 0]);
    });

    test(`${name} closes a handle that cannot peek`, () => {
      const source = tracked([1, 2, 3]);
      assert.deepEqual([pipe(iter(source), stage, collect), source.counts.closed], [[1], 1]);
    });
  }

  test("a run that has ended stays ended when the handle moves on", () => {
    const handle = peekable([2, 1]);
    const run = pipe(handle, nextIfEq(1), iter);
    assert.ok(run.next().done);
    handle.next();
    assert.deepEqual([run.next().done, run.sizeHint(), collect(handle)], [true, [0, 0], [1]]);
  });

  test("nextIfMap leaves a replacement", () => {
    const handle = peekable([1, 20, 3]);
    const small = nextIfMap((x) => (x < 10 ? -x : putBack(x / 10)));
    assert.deepEqual([pipe(handle, small, collect), collect(handle)], [[-1], [2, 3]]);
  });

  test("a predicate that throws leaves its item, and a mapping that throws does not", () => {
    const handle = peekable([1, 2, 3]);
    const fail = () => assert.fail("callback");
    for (const make of [nextIf, nextUntil, nextIfMap]) {
      assert.throws(() => pipe(handle, make(fail), collect), /callback/);
    }
    assert.deepEqual(collect(handle), [2, 3]);
  });

  test("no callback is called at the end", () => {
    const callback = spy();
    for (const make of [nextIf, nextUntil, nextIfMap]) pipe(peekable([]), make(callback), collect);
    assert.deepEqual(callback.calls, []);
  });
});
