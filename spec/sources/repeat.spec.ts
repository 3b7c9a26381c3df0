import assert from "node:assert/strict";
import {
  collect,
  count,
  empty,
  first,
  nth,
  once,
  onceWith,
  pipe,
  repeat,
  repeatN,
  repeatWith,
  sizeHint,
  skip,
} from "stridewise";
import { describe } from "../support/describe.js";
import { spy } from "../support/tracked.js";

describe("empty, once, repeatN and repeat", (test) => {
  test("give the value itself, not a copy", () => {
    const item = {};
    for (const items of [once(item), repeatN(item, 2), repeat(item)]) assert.equal(first(items), item);
  });

  test("know their size and skip any distance", () => {
    assert.deepEqual(sizeHint(empty()), [0, 0]);
    assert.equal(count(repeatN("x", 1e15)), 1e15);
    assert.equal(pipe(repeat("x"), skip(2 ** 53 - 1), nth(2 ** 53 - 1)), "x");
    assert.throws(() => collect(repeat("x")), /collect: source is endless/);
  });

  test("repeatN refuses a bad count", () => {
    for (const n of [-1, 1.5, NaN, Infinity]) assert.throws(() => repeatN("x", n), /^RangeError: repeatN: n must be/);
    assert.throws(() => repeatN(3, "x"), /^TypeError: repeatN: n must be/);
  });
});

describe("onceWith and repeatWith", (test) => {
  test("call f without arguments, also for an item that is passed over", () => {
    const f = spy((...args) => args.length);
    assert.equal(pipe(repeatWith(f), nth(3)), 0);
    assert.equal(count(onceWith(f)), 1);
    assert.equal(f.calls.length, 5);
  });

  test("know their size without calling f", () => {
    assert.deepEqual(sizeHint(onceWith(assert.fail)), [1, 1]);
    assert.deepEqual(sizeHint(repeatWith(assert.fail)), [Infinity, Infinity]);
  });

  test("refuse what is no function", () => {
    assert.throws(() => onceWith(1), /^TypeError: onceWith: f must be a function/);
    assert.throws(() => repeatWith(1), /^TypeError: repeatWith: f must be a function/);
  });
});
