import { num, stage } from "../enrol.js";

const HOUR = 3_600_000;

function* identity(items) {
  yield* items;
}

function* flattened(parts) {
  for (const part of parts) yield* part;
}

export default [];

export const asyncOnly = [
  stage("prefetch", { marks: "S", readsAhead: true, args: () => [[1], [3]], model: identity }),
  stage("mapConcurrent", {
    marks: "S",
    readsAhead: true,
    args: (t) => [
      [1, t.spy(num)],
      [3, t.spy(num)],
      [2, t.spy(num), { buffer: 2 }],
      [Infinity, t.spy(num)],
    ],
    *model(items, _limit, f) {
      for (const item of items) yield f(item);
    },
  }),
  stage("merge", {
    readsAhead: true,
    anyOrder: true,
    input: (items, t) => [items.slice(0, 2), [], items.slice(2)].map((part) => t.source(part)),
    model: flattened,
  }),
  stage("withSignal", { marks: "A S L", args: () => [[new AbortController().signal]], model: identity }),
  stage("timeout", { marks: "A S L", args: () => [[HOUR], [Infinity]], model: identity }),
  stage("rateLimit", {
    marks: "A S L",
    args: () => [
      [1, 0],
      [100, HOUR],
    ],
    model: identity,
  }),
  stage("chunksTimeout", {
    args: () => [1, 2, Infinity].map((size) => [size, HOUR]),
    *model(items, size) {
      const chunk = [];
      try {
        for (const item of items) if (chunk.push(item) === size) yield chunk.splice(0);
      } finally {
        // Yield the partial chunk even if the source throws.
        if (chunk.length > 0) yield chunk;
      }
    },
  }),
  stage("flatMapConcurrent", {
    readsAhead: true,
    anyOrder: true,
    args: (t) => [1, 2, Infinity].map((limit) => [limit, t.spy((item) => t.source(Array(num(item) % 3).fill(item)))]),
    *model(items, _limit, f) {
      for (const item of items) yield* f(item);
    },
  }),
];
