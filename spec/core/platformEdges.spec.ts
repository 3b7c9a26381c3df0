import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { collect, count, filter, flatten, fold, forEach, inspect, iter, last, map, nth, pipe } from "stridewise";
import { rev, sizeHint, stepBy, sum, zip } from "stridewise";
import { compile } from "stridewise/compile";
import { describe } from "../support/describe.js";

const transfer = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });

describe("a typed array whose buffer is transferred", (test) => {
  const readers = {
    sum,
    collect,
    count,
    last,
    "for…of": (items) => [...map(String)(items)],
    rev: (items) => collect(rev(items)),
    "filter, map, sum": (items) => pipe(items, filter(Boolean), map(Number), sum),
    "zip, fold": (items) => pipe([1, 2], zip(items), fold(0, Number)),
    flatten: (items) => sum(flatten([items])),
    compile: compile(map(Number), sum),
  };
  for (const [name, read] of Object.entries(readers)) {
    test(`is a TypeError for ${name}, and an empty one is not`, () => {
      const bytes = new Uint8Array([1, 2]);
      transfer(bytes);
      assert.throws(() => read(bytes), TypeError);
      assert.deepEqual(read(new Uint8Array()), read([]));
    });
  }

  test("is a TypeError in the middle of a pass, and none after its end", () => {
    const [a, b, c] = [0, 1, 2].map(() => new Uint8Array([1, 2]));
    assert.throws(() => forEach(() => transfer(a))(a), TypeError);
    assert.throws(() => collect(inspect(() => transfer(b))(b)), TypeError);
    const items = iter(c);
    items.advanceBy(3);
    transfer(c);
    assert.equal(items.next().done, true);
  });
});

describe("an array from another realm", (test) => {
  test("has a size, a back end and skips", () => {
    for (const code of ["[1, 2, 3]", "new Uint8Array([1, 2, 3])", "(class extends Array {}).of(1, 2, 3)"]) {
      const items = runInNewContext(code);
      assert.deepEqual([sizeHint(items), collect(rev(items)), sum(items)], [[3, 3], [3, 2, 1], 6]);
    }
    const guarded = runInNewContext("Object.defineProperty([0, 1, 2], 1, { get() { throw new Error('read'); } })");
    assert.deepEqual([pipe(guarded, nth(2)), pipe(guarded, stepBy(2), sum)], [2, 2]);
    assert.equal(compile(stepBy(2), sum)(guarded), 2);
  });

  test("keeps a way of iterating that is overridden", () => {
    for (const method of ["[].keys", "function* values() { yield* [0, 1]; }", "[].values.bind([0, 1])"]) {
      const items = runInNewContext(`Object.assign([7, 8], { [Symbol.iterator]: ${method} })`);
      assert.deepEqual([collect(items), sum(items)], [[0, 1], 1]);
    }
  });
});

describe("an iterator's next", (test) => {
  test("is looked up once, and called on the iterator", () => {
    for (const read of [collect, sum, count, (items) => [...iter(items)], compile(map(Number), sum)]) {
      let lookups = 0;
      const iterator = {
        left: 3,
        get next() {
          lookups++;
          return function () {
            return { value: 1, done: this.left-- === 0 };
          };
        },
      };
      read({ [Symbol.iterator]: () => iterator });
      assert.deepEqual([lookups, iterator.left], [1, -1]);
    }
  });
});
