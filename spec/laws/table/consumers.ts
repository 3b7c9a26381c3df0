import { isStop, stop } from "stridewise";
import { alias, consumer, isEven, num } from "../enrol.js";

const isThree = (item) => num(item) === 3;
const predicates = (t) => [isEven, isThree, () => false, () => "yes"].map((predicate) => [t.spy(predicate)]);
const keys = (t) => [[t.spy(num)], [t.spy((item) => num(item) % 2)]];
const comparators = (t) => [[t.spy((a, b) => num(a) - num(b))], [t.spy((a, b) => (num(b) % 2) - (num(a) % 2))]];
const append = (text, item) => `${text} ${item}`;
const appendUntilThree = (text, item) => (isThree(item) ? stop(text) : append(text, item));
const stoppingFolds = (t) => [append, appendUntilThree].map((f) => ["", t.spy(f)]);
const others = (t) =>
  [[], [0, 1], [0, 1, 2, 3, 4], [0, 2], [0, 0], [undefined, null, NaN]].map((items) => [t.source(items)]);

const numbers = (items) => Array.from(items, num);
const pairs = (items) => Array.from(items, (item) => [num(item) % 3, item]);
const backwards = (items) => [...items].reverse();
const addUp = (values) => values.reduce((a, b) => a + b, 0);
const meanOf = (values) => (values.length > 0 ? addUp(values) / values.length : undefined);

/** Maps a small item to a number that sorts in natural order, with `undefined` and NaN last. */
const rank = (item) => (item === undefined || Number.isNaN(item) ? 1e9 : Number(item));
const byRank = (a, b) => rank(a) - rank(b);
const ranked = (items) => Array.from(items, (item) => (Number.isNaN(rank(item)) ? num(item) : item));

/** The first item that `predicate` accepts, as `{ item, index }`. */
function search(items, predicate) {
  let index = 0;
  for (const item of items) {
    if (predicate(item)) return { item, index };
    index++;
  }
  return undefined;
}

/** Folds until `f` returns a stop. The initial value is `start[0]` if given, and otherwise the first item. */
function foldItems(items, f, ...start) {
  for (const item of items) {
    start = [start.length > 0 ? f(start[0], item) : item];
    if (isStop(start[0])) break;
  }
  return start[0];
}

function firstResult(items, f, counts) {
  for (const item of items) {
    const result = f(item);
    if (counts(result)) return result;
  }
  return undefined;
}

function extreme(pick, items, key = (item) => item) {
  const all = [...items];
  const values = all.map((item) => key(item));
  const ordered = values.filter((value) => rank(value) < 1e9).map(Number);
  return all[ordered.length > 0 ? values.findIndex((value) => Number(value) === pick(...ordered)) : 0];
}

function group(items, key) {
  const groups = new Map();
  for (const item of items) {
    const name = key(item);
    groups.set(name, [...(groups.get(name) ?? []), item]);
  }
  return groups;
}

function order(items, other, compare) {
  const [left, right] = [items, other].map((side) => side[Symbol.iterator]());
  for (;;) {
    const [a, b] = [left.next(), right.next()];
    if (a.done || b.done) return Number(!!b.done) - Number(!!a.done);
    const sign = Math.sign(compare(a.value, b.value));
    if (sign) return sign;
  }
}

const equal = (items, other) => order(items, other, (a, b) => Number(![a].includes(b))) === 0;

function inOrder(items, compare, key = (item) => item) {
  const seen = [];
  return !search(items, (item) => seen.push(key(item)) > 1 && compare(seen.at(-2), seen.at(-1)) > 0);
}

const relation = (name, holds) =>
  consumer(name, { input: ranked, args: others, model: (items, other) => holds(order(items, other, byRank)) });

export default [
  consumer("reduce", {
    args: (t) => [[t.spy(append)], [t.spy(append), ""], [t.spy(append), undefined]],
    model: foldItems,
  }),
  consumer("rfold", {
    buffersWithoutBack: true,
    args: (t) => [["", t.spy(append)]],
    model: (items, init, f) => foldItems(backwards(items), f, init),
  }),
  consumer("product", {
    input: (items) => numbers(items).map((x) => x + 1),
    model: (items) => [...items].reduce((a, b) => a * b, 1),
  }),
  consumer("sumBy", { args: keys, model: (items, f) => addUp(Array.from(items, (item) => f(item))) }),
  consumer("mean", { input: numbers, model: ([...all]) => meanOf(all) }),
  consumer("meanBy", { args: keys, model: (items, f) => meanOf(Array.from(items, (item) => f(item))) }),
  consumer("consume", { marks: "A", model: (items) => void [...items] }),
  consumer("join", { args: () => [[], [""], [" - "]], model: (items, separator) => [...items].join(separator) }),

  consumer("any", { args: predicates, model: (items, predicate) => !!search(items, predicate) }),
  consumer("all", { args: predicates, model: (items, predicate) => !search(items, (item) => !predicate(item)) }),
  consumer("find", { args: predicates, model: (items, predicate) => search(items, predicate)?.item }),
  consumer("findMap", {
    args: (t) => [[t.spy((item) => (isThree(item) ? 0 : null))], [t.spy((item) => item)]],
    model: (items, f) => firstResult(items, f, (result) => result !== undefined && result !== null),
  }),
  consumer("position", { args: predicates, model: (items, predicate) => search(items, predicate)?.index }),
  consumer("includes", {
    args: () => [[2], [undefined], [NaN], ["2"]],
    model: (items, value) => !!search(items, (item) => [item].includes(value)),
  }),
  consumer("isEmpty", { marks: "A L", model: (items) => !search(items, () => true) }),
  consumer("rfind", {
    buffersWithoutBack: true,
    args: predicates,
    model: (items, predicate) => search(backwards(items), predicate)?.item,
  }),
  consumer("rposition", {
    buffersWithoutBack: true,
    args: predicates,
    model: (items, predicate) => search(backwards([...items].entries()), ([, item]) => predicate(item))?.item[0],
  }),
  consumer("nthBack", {
    marks: "A",
    note: "A with a back end",
    buffersWithoutBack: true,
    args: () => [[0], [2], [9]],
    model: (items, n) => backwards(items)[n],
  }),

  consumer("min", { input: ranked, model: (items) => extreme(Math.min, items) }),
  consumer("max", { input: ranked, model: (items) => extreme(Math.max, items) }),
  consumer("minMax", {
    input: ranked,
    model: ([...all]) => (all.length > 0 ? [extreme(Math.min, all), extreme(Math.max, all)] : undefined),
  }),
  consumer("minBy", { args: keys, model: (items, key) => extreme(Math.min, items, key) }),
  consumer("maxBy", { args: keys, model: (items, key) => extreme(Math.max, items, key) }),
  consumer("minWith", {
    args: comparators,
    model: (items, compare) => foldItems(items, (a, b) => (compare(a, b) <= 0 ? a : b)),
  }),
  consumer("maxWith", {
    args: comparators,
    model: (items, compare) => foldItems(items, (a, b) => (compare(a, b) >= 0 ? a : b)),
  }),

  consumer("tryFold", { args: stoppingFolds, model: (items, init, f) => foldItems(items, f, init) }),
  consumer("tryRfold", {
    buffersWithoutBack: true,
    args: stoppingFolds,
    model: (items, init, f) => foldItems(backwards(items), f, init),
  }),
  consumer("tryReduce", { args: (t) => [[t.spy(append)], [t.spy(appendUntilThree)]], model: foldItems }),
  consumer("tryForEach", {
    args: (t) => [[t.spy((item) => (isThree(item) ? stop(item) : item))]],
    model: (items, f) => firstResult(items, f, isStop),
  }),
  consumer("tryFind", {
    args: (t) => [...predicates(t), [t.spy((item) => isThree(item) && stop(item))]],
    model(items, predicate) {
      let verdict;
      const found = search(items, (item) => (verdict = predicate(item)));
      return isStop(verdict) ? verdict : found?.item;
    },
  }),
  consumer("tryCollect", {
    input: (items) => Array.from(items, (item) => (item === 3 ? stop(item) : item)),
    model(items) {
      const seen = [];
      return search(items, (item) => seen.push(item) && isStop(item))?.item ?? seen;
    },
  }),

  consumer("partition", {
    args: predicates,
    model(items, predicate) {
      const sides = group(items, (item) => !!predicate(item));
      return [sides.get(true) ?? [], sides.get(false) ?? []];
    },
  }),
  consumer("unzip", { input: pairs, model: ([...all]) => [all.map(([a]) => a), all.map(([, b]) => b)] }),
  consumer("toSet", { model: (items) => new Set(items) }),
  consumer("toMap", { input: pairs, model: (items) => new Map(items) }),
  consumer("toObject", { input: pairs, model: (items) => Object.fromEntries(items) }),
  consumer("keyBy", { args: keys, model: (items, key) => new Map(Array.from(items, (item) => [key(item), item])) }),
  consumer("groupBy", { args: keys, model: group }),
  consumer("countBy", {
    args: keys,
    model: (items, key) => new Map([...group(items, key)].map(([name, members]) => [name, members.length])),
  }),
  consumer("collectInto", {
    oneShot: true,
    input: pairs,
    args: () => [[[7]], [new Set([7])], [new Map([[1, 7]])]],
    model: (items, target) =>
      Array.isArray(target) ? [...target, ...items] : new target.constructor([...target, ...items]),
  }),

  relation("cmp", (sign) => sign),
  relation("lt", (sign) => sign < 0),
  relation("le", (sign) => sign <= 0),
  relation("gt", (sign) => sign > 0),
  relation("ge", (sign) => sign >= 0),
  consumer("cmpWith", {
    args: (t) => others(t).map(([other]) => [other, t.spy((a, b) => 5 * (num(a) - num(b)))]),
    model: order,
  }),
  consumer("eq", { args: others, model: equal }),
  consumer("ne", { args: others, model: (items, other) => !equal(items, other) }),
  consumer("eqWith", {
    args: (t) => others(t).map(([other]) => [other, t.spy((a, b) => isEven(a) === isEven(b))]),
    model: (items, other, equals) => order(items, other, (a, b) => Number(!equals(a, b))) === 0,
  }),
  consumer("isSorted", { input: ranked, model: (items) => inOrder(items, byRank) }),
  consumer("isSortedBy", { args: keys, model: (items, key) => inOrder(items, byRank, key) }),
  consumer("isSortedWith", { args: comparators, model: inOrder }),
  consumer("isPartitioned", {
    args: predicates,
    model: (items, predicate) => inOrder(items, byRank, (item) => (predicate(item) ? 0 : 1)),
  }),

  alias("some", "any"),
  alias("every", "all"),
  alias("toArray", "collect"),
  alias("findLast", "rfind"),
];
