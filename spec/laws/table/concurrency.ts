import { num, stage } from "../enrol.js";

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
  stage("withSignal", { marks: "A S", args: () => [[new AbortController().signal]], model: identity }),
];
