import { putBack } from "stridewise";
import { consumer, isEven, num, other, source, stage } from "../enrol.js";

const counts = () => [[0], [1], [2], [4], [Infinity]];
const steps = () => [[1], [2], [3]];

function* progression(start, step, holds) {
  for (
    let index = 0, item = start;
    holds(item);
    item = start + (typeof step === "bigint" ? BigInt(++index) : ++index) * step
  ) {
    yield item;
  }
}

function* keepIndexes(items, keep) {
  let index = 0;
  for (const item of items) if (keep(index++)) yield item;
}

function* mapItems(items, f) {
  for (const item of items) yield f(item);
}

function* takeWhile(items, predicate) {
  for (const item of items) {
    if (!predicate(item)) return;
    yield item;
  }
}

function* identity(items) {
  yield* items;
}

const counter = (t, length) => ({
  start: t.spy(() => ({ at: 0 })),
  hasNext: (state) => state.at < length,
  step: (state) => state.at++,
  snapshot: t.pure((state) => `at ${state.at}`),
});

function jump(length) {
  return (state, n) => {
    const count = Math.min(n, length - state.at);
    state.at += count;
    return count;
  };
}

function* runMachine({ start, hasNext, step, snapshot, where }) {
  for (const state = start(); hasNext(state);) {
    step(state);
    if (!where || where(state)) yield snapshot(state);
  }
}

export default [
  source("range", {
    marks: "A S B",
    args: () => [
      [0, 0, 1],
      [0, 5, 1],
      [1, 8, 3],
      [5, 0, -2],
      [5, 0, 1],
      [0, 0.5, 0.1],
      [1n, 8n, 3n],
      [7n, 1n, -3n],
    ],
    model: (start, end, step) => progression(start, step, (item) => (step > 0 ? item < end : item > end)),
  }),
  source("rangeInclusive", {
    marks: "A S B",
    args: () => [
      [0, 0, 1],
      [1, 7, 3],
      [1, 8, 3],
      [4, 0, -2],
      [1, 0, 1],
      [0, 0.3, 0.1],
      [1n, 7n, 3n],
      [7n, 0n, -3n],
    ],
    model: (start, end, step) => progression(start, step, (item) => (step > 0 ? item <= end : item >= end)),
  }),
  source("rangeFrom", {
    marks: "A",
    endless: true,
    args: () => [
      [3, 2],
      [0.5, -0.1],
      [3n, -2n],
    ],
    model: (start, step) => progression(start, step, () => true),
  }),
  source("fromIndex", {
    marks: "A S B",
    args: (t) => [0, 1, 5].map((length) => [length, t.pure((index) => [undefined, null, NaN][index % 4])]),
    model: (length, at) =>
      mapItems(
        progression(0, 1, (index) => index < length),
        at,
      ),
  }),
  source("fromArrayLike", {
    marks: "A S B",
    noAsync: "calls nothing that could wait, and works as it is",
    args: () => [[{ length: 0 }], ["ab"], [{ length: 5, 0: "a", 1: null, 3: NaN, [Symbol.iterator]: undefined }]],
    model: (items) => Array.from({ length: items.length }, (_, index) => items[index]),
  }),
  source("fromState", {
    marks: "A",
    note: "A with `jump`",
    args: (t) => [
      ...[0, 5].flatMap((length) => [[counter(t, length)], [{ ...counter(t, length), jump: jump(length) }]]),
      [{ ...counter(t, 7), jump: jump(7), where: t.spy((state) => state.at % 3 !== 1) }],
    ],
    model: runMachine,
  }),

  stage("stepBy", { marks: "A S B* L", args: steps, model: (items, n) => keepIndexes(items, (i) => i % n === 0) }),
  stage("skipEvery", {
    marks: "A S B* L",
    args: steps,
    model: (items, n) => keepIndexes(items, (i) => (i + 1) % n !== 0),
  }),
  stage("skip", { marks: "A S B* L", args: counts, model: (items, n) => keepIndexes(items, (i) => i >= n) }),
  stage("take", {
    marks: "A S B* L",
    args: counts,
    *model(items, n) {
      if (n === 0) return;
      for (const item of items) {
        yield item;
        if (--n === 0) return;
      }
    },
  }),
  stage("map", { marks: "S B L", args: (t) => [[t.spy((item) => [item])], [t.spy(() => undefined)]], model: mapItems }),
  stage("mapPure", { marks: "A S B L", args: (t) => [[t.pure((item) => [item])]], model: mapItems }),
  stage("filter", {
    marks: "B",
    args: (t) => [[t.spy(isEven)], [t.spy(() => false)]],
    *model(items, predicate) {
      for (const item of items) if (predicate(item)) yield item;
    },
  }),
  stage("enumerate", {
    marks: "A S B* L",
    model(items) {
      let index = 0;
      return mapItems(items, (item) => [index++, item]);
    },
  }),
  stage("chain", {
    marks: "A S B L",
    opensLater: true,
    args: (t) => [[], [t.source([7, 8])], [t.source([]), t.source([7]), t.source([8, undefined])]],
    *model(...parts) {
      for (const part of parts) yield* part;
    },
  }),
  stage("zip", {
    marks: "A S B* L",
    args: (t) => [[], [t.source([7, undefined, 9])], [t.source([7, 8, 9, 10]), t.source([11, 12])]],
    *model(...sources) {
      const iterators = sources.map((items) => items[Symbol.iterator]());
      for (;;) {
        const tuple = [];
        for (const iterator of iterators) {
          const { done, value } = iterator.next();
          if (done) return;
          tuple.push(value);
        }
        yield tuple;
      }
    },
  }),
  stage("rev", {
    marks: "A S B",
    buffersWithoutBack: true,
    *model(items) {
      yield* [...items].reverse();
    },
  }),
  stage("byRef", { marks: "A S B", lends: true, model: identity }),
  stage("iter", { marks: "A S B L", opensAtOnce: true, oneShot: true, model: identity }),
  stage("peekable", { marks: "A S B L", opensAtOnce: true, oneShot: true, model: identity }),
  stage("nextIf", { marks: "L", args: (t) => [[t.spy((item) => num(item) !== 3)]], model: takeWhile }),
  stage("nextIfEq", {
    marks: "L",
    args: () => [[0], [undefined]],
    model: (items, expected) => takeWhile(items, (item) => item === expected),
  }),
  stage("nextUntil", {
    marks: "L",
    args: (t) => [[t.spy((item) => num(item) === 3)]],
    model: (items, predicate) => takeWhile(items, (item) => !predicate(item)),
  }),
  stage("nextIfMap", {
    marks: "L",
    args: (t) => [null, putBack(1)].map((refusal) => [t.spy((item) => (num(item) === 3 ? refusal : num(item)))]),
    model: (items, f) => takeWhile(mapItems(items, f), (result) => typeof result === "number"),
  }),

  consumer("collect", { model: (items) => [...items] }),
  consumer("count", { marks: "A", model: (items) => [...items].length }),
  consumer("first", { marks: "L", model: ([item]) => item }),
  consumer("last", { model: (items) => [...items].at(-1) }),
  consumer("nth", {
    marks: "A L",
    args: () => [[0], [2], [9]],
    model(items, n) {
      const [item] = keepIndexes(items, (index) => index === n);
      return item;
    },
  }),
  consumer("sum", {
    input: (items) => Array.from(items, num),
    model: (items) => [...items].reduce((a, b) => a + b, 0),
  }),
  consumer("fold", {
    args: (t) => [["", t.spy((text, item) => `${text} ${item}`)]],
    model: (items, init, f) => [...items].reduce((accumulator, item) => f(accumulator, item), init),
  }),
  consumer("forEach", { args: (t) => [[t.spy(num)]], model: (items, f) => [...items].forEach((item) => f(item)) }),

  other("pipe", "applies any functions"),
  other("flow", "composes any functions"),
  other("advanceBy", "takes one step of an open iterator"),
  other("isReusable", "reads no item"),
  other("sizeHint", "reads no item"),
  other("putBack", "makes a marked value"),
  other("stop", "makes a marked value"),
  other("isStop", "tests a marked value"),
  ...["ADVANCE_BY", "SIZE_HINT", "NEXT_BACK", "ADVANCE_BACK_BY", "LIMIT_HINT", "REUSABLE"].map((name) =>
    other(name, "is a key"),
  ),
];
