import { mean } from "es-toolkit";
import {
  at,
  chunk,
  chunkBy,
  combinations,
  compact,
  countBy,
  drop,
  dropRight,
  dropWhile,
  filter,
  find,
  findIndex,
  findLast,
  findLastIndex,
  flatMap,
  flatten,
  forEach,
  groupBy,
  head,
  join,
  keyBy,
  last,
  length,
  map,
  maxBy,
  minBy,
  partition,
  pipe,
  reverse,
  sampleSize,
  sortBy,
  take,
  takeRight,
  takeWhile,
  uniq,
  uniqBy,
  unzip,
  windowed,
  zip,
  zipObject,
} from "es-toolkit/fp";
import { activePayOf, isActive, isOdd, nameOf, payOf, skillsOf, teamOf, triple } from "../../workloads/callbacks.js";
import type { JobSolutions } from "../../workloads/everyday.js";

export default {
  slice: (rows, quarter) => pipe(rows, drop(quarter), take(2 * quarter)),
  trimmedEnd: (numbers, quarter) => pipe(numbers, dropRight(quarter), takeRight(2 * quarter)),
  reversed: (rows) => pipe(rows, reverse()),
  join: (words) => pipe(words, join(", ")),
  unique: (words) => pipe(words, uniq()),
  flatten: (rows) => pipe(rows, flatten()),
  chunks: (numbers, size) => pipe(numbers, chunk(size)),
  windows: (numbers, size) => pipe(numbers, windowed(size)),
  zipToObject: (names, numbers) => pipe(names, zipObject(numbers)),
  zipLongest: (names, numbers) => pipe(names, zip(numbers)),
  unzip: (pairs) => pipe(pairs, unzip()),
  picked: (rows, indices) => pipe(rows, at(indices)),
  combinations: (numbers) => pipe(numbers, combinations(2)),
  sampleSize: (rows, size) => pipe(rows, sampleSize(size)).length,

  tripled: (numbers) => pipe(numbers, map(triple)),
  activeNames: (rows) => pipe(rows, filter(isActive), map(nameOf)),
  spreadOdd: (numbers) => pipe(numbers, filter(isOdd)),
  loopOverPay(rows) {
    let total = 0;
    for (const pay of pipe(rows, map(payOf))) total += pay;
    return total;
  },
  allSkills: (rows) => pipe(rows, flatMap(skillsOf)),
  weightedSum(numbers) {
    let total = 0;
    pipe(
      numbers,
      forEach((n, index) => (total += n * (index % 4))),
    );
    return total;
  },
  meanActivePay: (rows) => pipe(rows, map(activePayOf), compact(), mean),
  firstFrom: (rows, id) =>
    pipe(
      rows,
      dropWhile((user) => user.id < id),
      head(),
    ),
  lastBefore: (rows, id) =>
    pipe(
      rows,
      takeWhile((user) => user.id < id),
      last(),
    ),
  uniqueBy: (rows) => pipe(rows, uniqBy(teamOf)),
  runCount: (rows) => pipe(rows, chunkBy(teamOf), length()),
  sortShuffled: (rows) => pipe(rows, sortBy([payOf])),
  sortOrdered: (rows) => pipe(rows, sortBy([payOf])),
  groupBy: (rows) => pipe(rows, groupBy(teamOf)),
  countBy: (rows) => pipe(rows, countBy(teamOf)),
  keyBy: (rows) => pipe(rows, keyBy(nameOf)),
  partition: (rows) => pipe(rows, partition(isActive)),
  minBy: (rows) => pipe(rows, minBy(payOf)),
  maxBy: (rows) => pipe(rows, maxBy(payOf)),
  find: (rows, id) =>
    pipe(
      rows,
      find((user) => user.id === id),
    ),
  findIndex: (names, wanted) =>
    pipe(
      names,
      findIndex((word) => word.startsWith(wanted)),
    ),
  findLast: (rows, id) =>
    pipe(
      rows,
      findLast((user) => user.id === id),
    ),
  findLastIndex: (rows, id) =>
    pipe(
      rows,
      findLastIndex((user) => user.id === id),
    ),
} satisfies JobSolutions;
