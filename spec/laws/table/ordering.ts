import { consumer, num, other, stage } from "../enrol.js";

const COUNTS = [0, 1, 2, 9, Infinity];
const itself = (item) => item;
const parity = (item) => num(item) % 2;
const numbers = (items) => Array.from(items, num);
const rising = (a, b) => a - b;
const falling = (a, b) => b - a;

const counts = () => COUNTS.map((k) => [k]);
const keys = (t) => [[t.spy(num)], [t.spy(parity)]];
const comparators = (t) => [[t.spy((a, b) => num(a) - num(b))], [t.spy((a, b) => parity(b) - parity(a))]];
const withCounts = (callbacks) => (t) => COUNTS.flatMap((k) => callbacks(t).map(([f]) => [k, f]));

/** Wraps each item in an object, because the built-in sort puts `undefined` last without calling the comparator. */
function sortAndTake(items, k, key, compare) {
  if (k === 0) return [];
  return Array.from(items, (item) => ({ item, key: key(item) }))
    .sort((a, b) => compare(a.key, b.key))
    .slice(0, k)
    .map(({ item }) => item);
}

function bothEnds([...items], key, compare) {
  if (items.length === 0) return undefined;
  return [compare, (a, b) => compare(b, a)].map((order) => sortAndTake(items, 1, key, order)[0]);
}

function* nestedLoops(source, right, leftKey, rightKey, { kind = "inner", compare = rising } = {}) {
  const [lefts, rights] = [[...source], [...right]];
  const rows = lefts.flatMap((a) => {
    const partners = rights.filter((b) => compare(leftKey(a), rightKey(b)) === 0);
    return (partners.length > 0 || kind === "inner" ? partners : [undefined]).map((b) => [leftKey(a), a, b]);
  });
  for (const b of kind === "full" ? rights : []) {
    if (!lefts.some((a) => compare(leftKey(a), rightKey(b)) === 0)) rows.push([rightKey(b), undefined, b]);
  }
  for (const [, ...pair] of rows.sort(([a], [b]) => a - b)) yield pair;
}

export default [
  consumer("smallest", { input: numbers, args: counts, model: (items, k) => sortAndTake(items, k, itself, rising) }),
  consumer("largest", { input: numbers, args: counts, model: (items, k) => sortAndTake(items, k, itself, falling) }),
  consumer("smallestBy", { args: withCounts(keys), model: (items, k, key) => sortAndTake(items, k, key, rising) }),
  consumer("largestBy", { args: withCounts(keys), model: (items, k, key) => sortAndTake(items, k, key, falling) }),
  consumer("smallestWith", {
    args: withCounts(comparators),
    model: (items, k, compare) => sortAndTake(items, k, itself, compare),
  }),
  consumer("largestWith", {
    args: withCounts(comparators),
    model: (items, k, compare) => sortAndTake(items, k, itself, (a, b) => compare(b, a)),
  }),
  consumer("minMaxBy", { args: keys, model: (items, key) => bothEnds(items, key, rising) }),
  consumer("minMaxWith", { args: comparators, model: (items, compare) => bothEnds(items, itself, compare) }),
  consumer("foldBy", {
    args: (t) => keys(t).map(([key]) => [key, t.spy(() => "from"), t.spy((text, item) => `${text} ${item}`)]),
    model(items, key, init, f) {
      const folds = new Map();
      for (const item of items) {
        const name = key(item);
        folds.set(name, f(folds.get(name) ?? init(), item));
      }
      return folds;
    },
  }),
  // joinSorted.spec.ts checks that it reads no further than it must.
  stage("joinSorted", {
    input: (items) => numbers(items).sort(rising),
    args: (t) => [
      [t.source([]), t.spy(itself), t.spy(itself)],
      ...["inner", "left", "full"].map((kind) => [
        t.source([2, 3, 6, 10]),
        t.spy(itself),
        t.spy((item) => item >> 1),
        { kind },
      ]),
      [t.source([1, 2]), t.spy(itself), t.spy(itself), { compare: t.spy(rising), checkOrder: false }],
      [t.source([1, 2]), t.spy(itself), t.spy(itself), { compare: t.spy(rising) }],
    ],
    model: nestedLoops,
  }),
  other("collated", "makes a marked value"),
  other("descending", "makes a marked value"),
];
