// Arrays have fast paths. These tests compare each with plain pulls from an iterator that has only `next`.
import assert from "node:assert/strict";
import fc from "fast-check";
import * as lib from "stridewise";
import { describe } from "../support/describe.js";

const { chain, chunks, collect, filter, flatten, fromArrayLike, includes, iter, map, pipe, rev } = lib;
const { SIZE_HINT, skip, stepBy, sum, take } = lib;

const upTo = (length) => Array.from({ length }, (_, index) => index);
const onlyNext = (items) => ({ [Symbol.iterator]: () => items.values() });
const isDense = (items) => Object.keys(items).length === items.length;
const transfer = ({ buffer }) => void structuredClone(buffer, { transfer: [buffer] });

const anyCount = fc.oneof(fc.nat(6), fc.constantFrom(2 ** 31, 2 ** 32 + 1, 2 ** 53 - 1));

/** Generates functions that make a stage. A stage that takes a callback wraps it with `logged`. */
const anyStage = fc.oneof(
  fc.tuple(fc.constantFrom("skip", "take", "skipLast", "takeLast"), anyCount).map(
    ([name, n]) =>
      () =>
        lib[name](n),
  ),
  anyCount.map((n) => () => stepBy(n || 1)),
  fc.constantFrom(
    () => rev,
    () => take(Infinity),
    () => skip(Infinity),
    () => chain([7, 8], [], [9]),
    () => lib.flow(chunks(3), flatten),
    () => lib.unique,
  ),
);

const CONSUMERS = {
  collect: () => collect,
  spread: () => (items) => [...items],
  sum: () => sum,
  mean: () => lib.mean,
  max: () => lib.max,
  last: () => lib.last,
  count: () => lib.count,
  includes: () => includes(3),
  eq: () => lib.eq([2, 3]),
  sumBy: (f) => lib.sumBy(f),
  minBy: (f) => lib.minBy(f),
  reduce: (f) => lib.reduce((total, item) => 2 * total + f(item)),
  rfold: (f) => lib.rfold(0, (total, item) => 2 * total + f(item)),
  find: (f) => lib.find((item) => f(item) > 3),
  position: (f) => lib.position((item) => f(item) > 3),
  partition: (f) => lib.partition((item) => f(item) > 3),
  "filter, map, collect": (f) => lib.flow(filter(f), map(f), collect),
  "map, filter, sum": (f) => lib.flow(map(f), filter(f), sum),
  "skipWhile, collect": (f) =>
    lib.flow(
      lib.skipWhile((item) => f(item) < 2),
      collect,
    ),
  nextChunk: () => (items) => ((handle) => [handle.nextChunk(2), handle.next(), handle.nextChunk(9)])(iter(items)),
};

describe("a span of an array", (test) => {
  for (const [name, consumerWith] of Object.entries(CONSUMERS)) {
    test(`gives ${name} the same items and calls as pulls do`, () => {
      const property = fc.property(fc.nat(12), fc.array(anyStage, { maxLength: 4 }), (length, stages) => {
        function outcomeOf(source) {
          const calls = [];
          const consumer = consumerWith((item) => (calls.push(item), item));
          return [pipe(source, ...stages.map((make) => make()), consumer), calls];
        }
        const expected = outcomeOf(onlyNext(upTo(length)));
        assert.deepEqual(outcomeOf(upTo(length)), expected);
        assert.deepEqual(outcomeOf(Int32Array.from(upTo(length))), expected);
      });
      fc.assert(property, { numRuns: 150, seed: Number(process.env.SEED ?? 1) });
    });
  }

  test("is measured at the first step, and not when it is opened", () => {
    const afterGrowth = (...stages) => {
      const items = [0, 1];
      const handle = pipe(items, ...stages, iter);
      items.push(2, 3, 4);
      return [...handle];
    };
    assert.deepEqual(afterGrowth(skip(3)), [3, 4]);
    assert.deepEqual(afterGrowth(stepBy(2), take(9)), [0, 2, 4]);
    assert.deepEqual(afterGrowth(rev, take(2)), [4, 3]);
  });

  test("follows a callback that makes the array longer or shorter", () => {
    const grown = [0];
    assert.deepEqual(
      pipe(
        grown,
        map((item) => (item < 3 && grown.push(item + 1), item)),
        collect,
      ),
      [0, 1, 2, 3],
    );
    function whileShrinking(lost, ...stages) {
      const items = upTo(6);
      return pipe(
        items,
        ...stages,
        map((item) => (items.splice(-lost), item)),
        collect,
      );
    }
    assert.deepStrictEqual(whileShrinking(1), [0, 1, 2]);
    assert.deepStrictEqual(whileShrinking(1, skip(1)), [1, 2, 3]);
    assert.deepStrictEqual(whileShrinking(2, rev), [5, 3, 1]);
  });

  test("throws for a transferred buffer", () => {
    for (const stages of [[skip(1)], [take(2)], [stepBy(2)], [rev]]) {
      const bytes = Uint8Array.of(1, 2, 3);
      transfer(bytes);
      for (const end of [collect, sum]) assert.throws(() => pipe(bytes, ...stages, end), TypeError);
    }
  });
});

describe("an array that is copied whole", (test) => {
  const COPIES = {
    collect: (items) => collect(items),
    skip: (items) => pipe(items, skip(1), collect),
    rev: (items) => pipe(items, rev, collect),
    chain: (items) => pipe(items, chain(items), collect),
    chunks: (items) => pipe(items, chunks(3), collect)[0],
    flatten: (items) => pipe([items], flatten, collect),
  };

  for (const [name, copy] of Object.entries(COPIES)) {
    test(`by ${name} is new, plain and without holes`, () => {
      class Subclass extends Array {}
      for (const items of [[1, , 3], new Array(3), Subclass.of(1, 2, 3), [[1], [2], [3]]]) {
        const result = copy(items);
        assert.deepStrictEqual(result, copy(onlyNext(items)));
        assert.ok(result !== items && isDense(result));
      }
    });
  }

  test("has no hole where a size was false", () => {
    for (const size of [1, 9, 2e9]) {
      const lying = { [Symbol.iterator]: () => Object.assign([1, 2, 3].values(), { [SIZE_HINT]: () => [size, size] }) };
      assert.deepStrictEqual(
        [collect(lying), pipe(lying, map(Number), collect)],
        [
          [1, 2, 3],
          [1, 2, 3],
        ],
      );
    }
  });

  test("is searched by index, whatever its own `includes` says", () => {
    assert.equal(pipe(fromArrayLike(Object.assign([1], { includes: () => true })), includes(2)), false);
  });
});
