import {
  add,
  addPay,
  ascending,
  byPay,
  hasActiveValue,
  isActive,
  isNegative,
  isOdd,
  isSmall,
  isVowel,
  larger,
  nameOf,
  payOf,
  skillsOf,
  teamOf,
  triple,
} from "../../workloads/callbacks.js";
import type { JobSolutions } from "../../workloads/everyday.js";

// Solutions that use array methods and other built-ins, and no hand-written loop.
export default {
  slice: (rows, quarter) => rows.slice(quarter, 3 * quarter),
  trimmedEnd: (numbers, quarter) => numbers.slice(-3 * quarter, -quarter),
  concatenated: (numbers, more) => numbers.concat(more),
  reversed: (rows) => rows.toReversed(),
  rangeToArray: (length) => Array.from({ length }, (_, n) => n),
  setToArray: (set) => [...set],
  sum: (numbers) => numbers.reduce(add, 0),
  max: (numbers) => Math.max(...numbers),
  minOfValues: (pay) => Math.min(...pay.values()),
  includes: (names, wanted) => names.includes(wanted),
  join: (words) => words.join(", "),
  equal: (numbers, others) => numbers.length === others.length && numbers.every((n, index) => n === others[index]),
  unique: (words) => [...new Set(words)],
  sortedUnique: (numbers) => numbers.toSorted(ascending).filter((n, index, all) => index === 0 || n !== all[index - 1]),
  flatten: (rows) => rows.flat(),
  chunks: (numbers, size) =>
    Array.from({ length: Math.ceil(numbers.length / size) }, (_, n) => numbers.slice(n * size, (n + 1) * size)),
  windows: (numbers, size) => Array.from({ length: numbers.length - size + 1 }, (_, n) => numbers.slice(n, n + size)),
  zipToObject: (names, numbers) => Object.fromEntries(names.map((word, index) => [word, numbers[index]])),
  zipLongest: (names, numbers) => names.map((word, index) => [word, numbers[index]]),
  unzip: (pairs) => [pairs.map(([word]) => word), pairs.map(([, n]) => n)],
  picked: (rows, indices) => indices.map((n) => rows[n]),
  combinations: (numbers) => numbers.flatMap((n, index) => numbers.slice(index + 1).map((other) => [n, other])),

  tripled: (numbers) => numbers.map(triple),
  activeNames: (rows) => rows.filter(isActive).map(nameOf),
  spreadOdd: (numbers) => numbers.filter(isOdd),
  loopOverPay(rows) {
    let total = 0;
    for (const pay of rows.map(payOf)) total += pay;
    return total;
  },
  filteredSet: (set) => new Set([...set].filter(isOdd)),
  filteredMap: (byName) => new Map([...byName].filter(hasActiveValue)),
  vowelCount: (text) => [...text].filter(isVowel).length,
  allSkills: (rows) => rows.flatMap(skillsOf),
  weightedSum(numbers) {
    let total = 0;
    numbers.forEach((n, index) => (total += n * (index % 4)));
    return total;
  },
  meanActivePay(rows) {
    const pay = rows.filter(isActive).map(payOf);
    return pay.reduce(add, 0) / pay.length;
  },
  firstFrom: (rows, id) => rows.find((user) => user.id >= id),
  lastBefore: (rows, id) => rows[rows.findIndex((user) => user.id >= id) - 1],
  dedupBy: (rows) => rows.filter((user, index) => index === 0 || user.pay !== rows[index - 1]!.pay),
  sortShuffled: (rows) => rows.toSorted(byPay),
  sortOrdered: (rows) => rows.toSorted(byPay),
  median: (rows, middle) => rows.toSorted(byPay)[middle],
  // Node 20 has no `Map.groupBy`.
  groupBy: "groupBy" in Map ? (rows) => Map.groupBy(rows, teamOf) : undefined,
  keyBy: (rows) => new Map(rows.map((user) => [user.name, user])),
  partition: (rows) => [rows.filter(isActive), rows.filter((user) => !user.active)],
  sumBy: (rows) => rows.reduce(addPay, 0),
  meanBy: (rows) => rows.reduce(addPay, 0) / rows.length,
  minBy: (rows) => rows.reduce((best, user) => (user.pay < best.pay ? user : best)),
  maxBy: (rows) => rows.reduce((best, user) => (user.pay > best.pay ? user : best)),
  fold: (rows) => rows.reduce(addPay, 0),
  foldBack: (numbers) => numbers.reduceRight(add, 0),
  highestPay: (rows) => rows.map(payOf).reduce(larger),
  find: (rows, id) => rows.find((user) => user.id === id),
  findIndex: (names, wanted) => names.findIndex((word) => word.startsWith(wanted)),
  findLast: (rows, id) => rows.findLast((user) => user.id === id),
  findLastIndex: (rows, id) => rows.findLastIndex((user) => user.id === id),
  some: (numbers) => numbers.some(isNegative),
  every: (numbers) => numbers.every(isSmall),
} satisfies JobSolutions;
