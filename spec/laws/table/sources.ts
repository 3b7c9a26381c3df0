import { source } from "../enrol.js";

const AWKWARD = [undefined, null, NaN];

function* generate(length, at) {
  for (let index = 0; index < length; index++) yield at(index);
}

function* untilNothing(f) {
  for (let item; (item = f() ?? null) !== null;) yield item;
}

/** Makes a function that returns these items one by one, and then `undefined`. */
const dealer = (items) => () => items.shift();

const halves = (t) => ({
  forward: t.pure((start, n) => start + n / 2),
  stepsBetween: t.pure((start, end) => (end - start) * 2),
});

export default [
  source("empty", { marks: "A S B", args: () => [[]], model: () => [] }),
  source("once", { marks: "A S B", args: () => AWKWARD.map((item) => [item]), model: (item) => [item] }),
  source("repeatN", {
    marks: "A S B",
    args: () => [["x", 0], ...AWKWARD.map((item) => [item, 4])],
    model: (item, n) => generate(n, () => item),
  }),
  source("repeat", {
    marks: "A",
    endless: true,
    args: () => AWKWARD.map((item) => [item]),
    model: (item) => generate(Infinity, () => item),
  }),
  source("onceWith", {
    args: (t) => AWKWARD.map((item) => [t.spy(() => item)]),
    model: (f) => generate(1, () => f()),
  }),
  source("repeatWith", {
    endless: true,
    args: (t) => AWKWARD.map((item) => [t.spy(() => item)]),
    model: (f) => generate(Infinity, () => f()),
  }),
  source("fromFn", {
    oneShot: true,
    args: (t) => [[], [0, "", false, NaN], [1, null, 2]].map((items) => [t.spy(dealer(items))]),
    model: untilNothing,
  }),
  source("successors", {
    args: (t) => [null, undefined, 0, 4].map((first) => [first, t.spy((n) => (n > 0 ? n - 1 : undefined))]),
    *model(first, f) {
      for (let item = first; item !== null && item !== undefined; item = f(item)) yield item;
    },
  }),
  source("unfold", {
    args: (t) => [0, 2, 5].map((seed) => [seed, t.spy((n) => (n < 5 ? [AWKWARD[n], n + 1] : null))]),
    *model(state, f) {
      for (let result; (result = f(state)); state = result[1]) yield result[0];
    },
  }),
  source("concat", {
    marks: "A S B",
    opensLater: true,
    args: (t) => [[], [t.source([1, 2])], [t.source([]), t.source([7]), t.source([]), t.source(AWKWARD)]],
    *model(...parts) {
      for (const part of parts) yield* part;
    },
  }),
  source("linspace", {
    marks: "A S B",
    args: () => [0, 1, 2, 5].map((count) => [3, -1, count]),
    model: (start, end, count) => generate(count, (i) => start + (i && ((end - start) * i) / (count - 1))),
  }),
  source("charRange", {
    marks: "A S B",
    args: () => [
      ["a", "a"],
      ["a", "e"],
      ["e", "a"],
      ["\ud7fe", "\ue001"],
      ["\uffff", "\u{10002}"],
    ],
    *model(first, last) {
      for (let code = first.codePointAt(0); code <= last.codePointAt(0); code++) {
        if (code < 0xd800 || code > 0xdfff) yield String.fromCodePoint(code);
      }
    },
  }),
  source("rangeOf", {
    marks: "A S B",
    args: (t) => [1, 0, 3, 3.2].map((end) => [halves(t), 1, end]),
    model: ({ forward, stepsBetween }, start, end) => generate(stepsBetween(start, end), (i) => forward(start, i)),
  }),
];
