import { num, stage } from "../enrol.js";

/** The model of a merge. It scans all the heads for the least, and refills a head only when the next item is needed. */
function* merge(parts, compare = (a, b) => a - b, key = (item) => item) {
  const waiting = Array.from(parts, (part) => part[Symbol.iterator]());
  const heads = [];
  const headOf = (iterator) => {
    const { done, value } = iterator.next();
    return done ? [] : [{ iterator, item: value, key: key(value) }];
  };
  const rest = (iterator) => ({ [Symbol.iterator]: () => iterator });
  for (const iterator of waiting) {
    if (heads.length === 0 && iterator === waiting.at(-1)) return yield* rest(iterator);
    heads.push(...headOf(iterator));
  }
  while (heads.length > 0) {
    const least = heads.reduce((a, b) => (compare(a.key, b.key) > 0 ? b : a));
    yield least.item;
    if (heads.length === 1) return yield* rest(least.iterator);
    heads.splice(heads.indexOf(least), 1, ...headOf(least.iterator));
  }
}

/** Makes sorted sources of 2, 0, 3, 1 … items, with ties between them. */
function input(items, t) {
  return Array.from(items, (item, index) =>
    t.source(Array.from({ length: [2, 0, 3, 1][index % 4] }, (_, at) => (num(item) % 3) + 2 * at)),
  );
}

const sortedMerge = { input, buffers: true, opensLater: true };

export default [
  stage("mergeSorted", { ...sortedMerge, model: (parts) => merge(parts) }),
  stage("mergeSortedBy", {
    ...sortedMerge,
    args: (t) => [[t.spy((item) => item >> 1)]],
    model: (parts, key) => merge(parts, undefined, key),
  }),
  stage("mergeSortedWith", { ...sortedMerge, args: () => [[(a, b) => (a >> 1) - (b >> 1)]], model: merge }),
  // A merger reads its list of sources when it is created, so the suite's source is a member of the list.
  stage("merger", {
    marks: "S",
    opensAtOnce: true,
    oneShot: true,
    input: (items) => Array.from(items, num).sort((a, b) => a - b),
    args: (t) => [[], [t.source([]), t.source([1, 2, 7])]],
    use:
      (lib, ...others) =>
      (source) =>
        lib.merger([source, ...others]),
    model: (...parts) => merge(parts),
  }),
];
