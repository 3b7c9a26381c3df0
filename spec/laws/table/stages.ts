import { isStop, stop } from "stridewise";
import { alias, isEven, num, stage } from "../enrol.js";

const counts = () => [[0], [1], [2], [4]];
const sizes = () => [[1], [2], [3]];
const others = (t) => [[], [t.source([7, undefined, 9])], [t.source([7]), t.source([]), t.source([8, 9, 10, 11])]];
const keys = (t) => [[t.spy(isEven)], [t.spy(() => NaN)], [t.spy((item) => item)]];
const same = (a, b) => [a].includes(b);
const itself = (item) => item;

function* flatMap(items, f) {
  for (const item of items) yield* f(item);
}

function* chunks(items, size, keepsTail) {
  let chunk = [];
  for (const item of items) {
    if (chunk.push(item) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (keepsTail && chunk.length > 0) yield chunk;
}

function* windows(items, size) {
  const seen = [];
  for (const item of items) if (seen.push(item) >= size) yield seen.slice(-size);
}

function* intersperseWith(items, f) {
  let started = false;
  for (const item of items) {
    if (started) yield f();
    started = true;
    yield item;
  }
}

function* dedupBy(items, key) {
  const seen = [];
  for (const item of items) if (seen.push(key(item)) === 1 || !same(seen.at(-2), seen.at(-1))) yield item;
}

function* uniqueBy(items, key) {
  const seen = [];
  for (const item of items) {
    const itemKey = key(item);
    if (!seen.includes(itemKey)) yield item;
    seen.push(itemKey);
  }
}

/** Wraps each item in an object, because the built-in sort puts `undefined` last without calling the comparator. */
function* sortedBy(items, key, compare) {
  const boxes = [...items].map((item) => ({ item, key: key(item) }));
  for (const box of boxes.sort((a, b) => compare(a.key, b.key))) yield box.item;
}

const rank = (item) => (Number.isNaN(Number(item)) ? Number.MAX_VALUE : Number(item));
const byRank = (a, b) => rank(a) - rank(b);

/** Takes one item, and also the next one if that is even. */
function withEvenFollower(handle) {
  if (handle.isEmpty()) return undefined;
  const batch = [handle.next().value];
  if (!handle.isEmpty() && isEven(handle.peek())) batch.push(handle.next().value);
  return batch;
}

/** A minimal `peekable` handle, with only the methods that the `batching` cases use. */
function plainHandle(items) {
  const iterator = items[Symbol.iterator]();
  let ahead;
  const look = () => (ahead ??= iterator.next());
  return {
    isEmpty: () => look().done,
    peek: () => look().value,
    next() {
      const result = look();
      if (!result.done) ahead = undefined;
      return result;
    },
  };
}

export default [
  stage("filterMap", {
    marks: "B",
    args: (t) => [[t.spy((item) => [0, null, [item], undefined, false][num(item) % 5])], [t.spy(itself)]],
    model: (items, f) => flatMap(items, (item) => [f(item)].filter((result) => result != null)),
  }),
  stage("inspect", {
    marks: "B L",
    args: (t) => [[t.spy(num)]],
    *model(items, f) {
      for (const item of items) {
        f(item);
        yield item;
      }
    },
  }),
  stage("flatMap", {
    marks: "B",
    args: (t) => [[t.spy((item) => Array(num(item) % 3).fill(item))], [t.spy((item) => [item, undefined].values())]],
    model: flatMap,
  }),
  stage("flatten", {
    marks: "B",
    buffersWithoutBack: true,
    input: (items, t) => Array.from(items, (item) => t.source([item, null].slice(0, (num(item) + 2) % 3))),
    model: (parts) => flatMap(parts, itself),
  }),
  stage("takeWhile", {
    marks: "L",
    args: (t) => [[t.spy((item) => num(item) !== 3)], [t.spy(() => true)]],
    *model(items, predicate) {
      for (const item of items) {
        if (!predicate(item)) return;
        yield item;
      }
    },
  }),
  stage("skipWhile", {
    args: (t) => [[t.spy((item) => num(item) !== 1)], [t.spy(() => false)]],
    *model(items, predicate) {
      let skipping = true;
      for (const item of items) if (!(skipping &&= predicate(item))) yield item;
    },
  }),
  stage("mapWhile", {
    marks: "L",
    args: (t) => [null, undefined].map((nothing) => [t.spy((item) => (num(item) === 3 ? nothing : num(item)))]),
    *model(items, f) {
      for (const item of items) {
        const result = f(item);
        if (result == null) return;
        yield result;
      }
    },
  }),
  stage("scan", {
    marks: "L",
    args: (t) => [
      [0, t.spy((total, item) => (total > 4 ? stop() : total + num(item)))],
      [null, t.spy((_, item) => item)],
    ],
    *model(items, accumulator, f) {
      for (const item of items) {
        accumulator = f(accumulator, item);
        if (isStop(accumulator)) return;
        yield accumulator;
      }
    },
  }),
  stage("takeLast", {
    marks: "S B*",
    buffersWithoutSize: true,
    args: counts,
    *model(items, n) {
      if (n > 0) yield* [...items].slice(-n);
    },
  }),
  stage("skipLast", {
    marks: "S B* L",
    holds: 4,
    args: counts,
    model: (items, n) => flatMap(windows(items, n + 1), ([item]) => [item]),
  }),
  stage("intersperse", {
    marks: "A S B* L",
    holds: 1,
    args: () => [["-"], [undefined]],
    model: (items, separator) => intersperseWith(items, () => separator),
  }),
  stage("intersperseWith", { marks: "S L", holds: 1, args: (t) => [[t.spy(() => null)]], model: intersperseWith }),
  stage("chunks", { marks: "A S B* L", args: sizes, model: (items, size) => chunks(items, size, true) }),
  stage("chunksExact", { marks: "A S B* L", args: sizes, model: (items, size) => chunks(items, size, false) }),
  stage("windows", { marks: "A S B* L", holds: 2, args: sizes, model: windows }),
  stage("pairwise", { marks: "A S B* L", holds: 1, model: (items) => windows(items, 2) }),
  stage("chunkBy", {
    args: keys,
    *model(items, key) {
      let run;
      for (const item of items) {
        const itemKey = key(item);
        if (run && same(run[0], itemKey)) run[1].push(item);
        else {
          if (run) yield run;
          run = [itemKey, [item]];
        }
      }
      if (run) yield run;
    },
  }),
  stage("split", {
    args: (t) => [[t.spy(isEven)], [t.spy((item) => num(item) === 1)], [t.spy(() => true)]],
    *model(items, predicate) {
      let piece = [];
      for (const item of items) {
        if (!predicate(item)) piece.push(item);
        else {
          yield piece;
          piece = [];
        }
      }
      yield piece;
    },
  }),
  stage("batching", {
    args: (t) => [[t.spy(withEvenFollower)], [t.spy((handle) => handle.next().value)]],
    *model(items, f) {
      const handle = plainHandle(items);
      for (let batch; (batch = f(handle)) != null;) yield batch;
    },
  }),
  stage("dedup", { model: (items) => dedupBy(items, itself) }),
  stage("dedupBy", { args: keys, model: dedupBy }),
  stage("unique", { model: (items) => uniqueBy(items, itself) }),
  stage("uniqueBy", { args: keys, model: uniqueBy }),
  stage("withPosition", {
    marks: "S L",
    holds: 1,
    *model(items) {
      const seen = [];
      for (const item of items) if (seen.push(item) > 1) yield [seen.length === 2 ? "first" : "middle", seen.at(-2)];
      if (seen.length > 0) yield [seen.length === 1 ? "only" : "last", seen.at(-1)];
    },
  }),
  stage("zipLongest", {
    marks: "S B* L",
    args: others,
    *model(...sources) {
      const handles = sources.map(plainHandle);
      for (;;) {
        const results = handles.map((handle) => handle.next());
        if (results.every((result) => result.done)) return;
        yield results.map((result) => result.value);
      }
    },
  }),
  stage("interleave", {
    marks: "S L",
    args: others,
    *model(...sources) {
      const handles = sources.map(plainHandle);
      for (let yielded = true; yielded;) {
        yielded = false;
        for (const handle of handles) {
          if (handle.isEmpty()) continue;
          yielded = true;
          yield handle.next().value;
        }
      }
    },
  }),
  stage("shard", {
    marks: "A S B* L",
    args: () => [
      [0, 1],
      [0, 2],
      [1, 2],
      [2, 3],
    ],
    *model(items, index, count) {
      let at = 0;
      for (const item of items) if (at++ % count === index) yield item;
    },
  }),
  stage("sorted", { marks: "S B", buffers: true, model: (items) => sortedBy(items, itself, byRank) }),
  stage("sortedBy", {
    marks: "S B",
    buffers: true,
    args: keys,
    model: (items, key) => sortedBy(items, key, byRank),
  }),
  stage("sortedWith", {
    marks: "S B",
    buffers: true,
    args: (t) => [[t.spy((a, b) => num(b) - num(a))], [t.spy(() => 0)]],
    model: (items, compare) => sortedBy(items, itself, compare),
  }),

  alias("drop", "skip"),
  alias("dropWhile", "skipWhile"),
  alias("reverse", "rev"),
];
