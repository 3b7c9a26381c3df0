import { consumer, isEven, num, stage } from "../enrol.js";

const upTo = (length) => Array.from({ length }, (_, index) => index);
const numbers = (items) => Array.from(items, num);

function* identity(items) {
  yield* items;
}

/** With this handler, `catchError` obeys the same laws about errors as any other stage. */
function rethrow(error) {
  throw error;
}

export default [
  consumer("sample", {
    note: "passes over the items that it does not choose",
    args: () => [[0], [7], [Infinity]],
    model: (items, k) => (k === 0 ? [] : [...items]),
  }),
  consumer("partitionPoint", {
    note: "bisects where the size is exact and every stage passes skips on",
    input: (items) => numbers(items).sort((a, b) => a - b),
    args: (t) => [0, 2, 99].map((limit) => [t.spy((item) => item < limit)]),
    model(items, predicate) {
      let index = 0;
      for (const item of items) {
        if (!predicate(item)) break;
        index++;
      }
      return index;
    },
  }),
  stage("pickAt", {
    marks: "A",
    // The suite advances by 40, which pulls 40 items from the source of indices.
    holds: 40,
    args: (t) => [[], [0, 1, 2], [1, 4, 5, 9, 10], upTo(60).map((index) => 2 * index)].map((at) => [t.source(at)]),
    *model(items, indices) {
      const iterator = items[Symbol.iterator]();
      let position = 0;
      for (const index of indices) {
        let result;
        while (position <= index && !(result = iterator.next()).done) position++;
        if (result.done) return;
        yield result.value;
      }
    },
  }),
  stage("takeWhileInclusive", {
    marks: "L",
    args: (t) => [[t.spy((item) => num(item) !== 1)], [t.spy(() => true)], [t.spy(() => false)]],
    *model(items, predicate) {
      for (const item of items) {
        const accepted = predicate(item);
        yield item;
        if (!accepted) return;
      }
    },
  }),
  stage("splitBetween", {
    args: (t) => [[t.spy((a, b) => isEven(a) && !isEven(b))], [t.spy(() => true)], [t.spy(() => false)]],
    *model(items, predicate) {
      const piece = [];
      for (const item of items) {
        if (piece.length > 0 && predicate(piece.at(-1), item)) yield piece.splice(0);
        piece.push(item);
      }
      if (piece.length > 0) yield piece;
    },
  }),
  stage("padEnd", {
    marks: "A S L",
    args: () => [
      [0, "-"],
      [2, undefined],
      [4, "-"],
    ],
    *model(items, n, fill) {
      for (const item of items) {
        n--;
        yield item;
      }
      for (; n > 0; n--) yield fill;
    },
  }),
  stage("zipExact", {
    marks: "A S B* L",
    // The sources must all have the same length, so pad or cut every input to four items.
    input: (items) => upTo(4).map((index) => items[index]),
    args: (t) => [[], [t.source([7, undefined, 9, 10])], [t.source([7, 8, 9, 10]), t.source([11, 12, 13, 14])]],
    *model(...sources) {
      const iterators = sources.map((items) => items[Symbol.iterator]());
      for (;;) {
        const results = iterators.map((iterator) => iterator.next());
        if (results[0].done) return;
        yield results.map((result) => result.value);
      }
    },
  }),
  stage("onClose", { marks: "A S B L", args: (t) => [[t.spy(() => {})]], model: identity }),
  stage("catchError", { marks: "L", args: () => [[rethrow]], model: identity }),
];
