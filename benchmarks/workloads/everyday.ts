import {
  names,
  numbers,
  numberSet,
  pairs,
  payByName,
  rowsOfFour,
  staff,
  staffByName,
  staffByPay,
  staffByTeam,
  text,
  words,
} from "./everydayInputs.js";
import { list } from "./inputs.js";

export const EVERYDAY_SIZES = [20, 1000, 50_000] as const;

type Input = [unknown] | [unknown, unknown];

/** Defines a job. Its title lists the steps of the stridewise solution. */
function job<Given extends Input>(title: string, input: (size: number) => Given) {
  return { title, input };
}

/** The stridewise solutions of these jobs have no callback, though a rival's may have one. */
export const JOBS_WITHOUT_CALLBACK = {
  slice: job("skip, take, collect", (n) => [staff(n), n / 4]),
  trimmedEnd: job("skipLast, takeLast, collect", (n) => [numbers(n), n / 4]),
  concatenated: job("chain, collect", (n) => [numbers(n).slice(0, n / 2), numbers(n).slice(n / 2)]),
  reversed: job("rev, collect", (n) => [staff(n)]),
  rangeToArray: job("collect of a range", (n) => [n]),
  setToArray: job("collect of a Set", (n) => [numberSet(n)]),
  sum: job("sum", (n) => [numbers(n)]),
  max: job("max", (n) => [numbers(n)]),
  minOfValues: job("min of a Map's values", (n) => [payByName(n)]),
  includes: job("includes", (n) => [names(n), names(n)[n * 0.75]!]),
  join: job("join", (n) => [words(n)]),
  equal: job("eq", (n) => [numbers(n), numbers(n).slice()]),
  unique: job("unique, collect", (n) => [words(n)]),
  sortedUnique: job("sorted, dedup, collect", (n) => [numbers(n)]),
  flatten: job("flatten, collect", (n) => [rowsOfFour(n)]),
  chunks: job("chunks, collect", (n) => [numbers(n), 4]),
  windows: job("windows, collect", (n) => [numbers(n), 3]),
  zipToObject: job("zip, toObject", (n) => [names(n), numbers(n)]),
  zipLongest: job("zipLongest, collect", (n) => [names(n), numbers(n).slice(n / 4)]),
  unzip: job("unzip", (n) => [pairs(n)]),
  picked: job("pickAt, collect", (n) => [staff(n), list(n / 4, (index) => index * 4)]),
  // The input is cut short, so that the number of pairs is about `n`.
  combinations: job("combinations, collect", (n) => [numbers(n).slice(0, Math.ceil(Math.sqrt(2 * n)))]),
  // The sample is random, so a solution returns only its length.
  sampleSize: job("sample", (n) => [staff(n), n / 4]),
};

/** A search reads three quarters of its input, or all of it. */
export const JOBS_WITH_CALLBACK = {
  tripled: job("map, collect", (n) => [numbers(n)]),
  activeNames: job("filter, map, collect", (n) => [staff(n)]),
  spreadOdd: job("a spread of filter", (n) => [numbers(n)]),
  loopOverPay: job("for…of over map", (n) => [staff(n)]),
  filteredSet: job("filter, toSet of a Set", (n) => [numberSet(n)]),
  filteredMap: job("filter, toMap of a Map", (n) => [staffByName(n)]),
  vowelCount: job("filter, count of a string", (n) => [text(n)]),
  allSkills: job("flatMap, collect", (n) => [staff(n)]),
  weightedSum: job("enumerate, forEach", (n) => [numbers(n)]),
  meanActivePay: job("filterMap, mean", (n) => [staff(n)]),
  firstFrom: job("skipWhile, first", (n) => [staff(n), n * 0.75]),
  lastBefore: job("takeWhile, last", (n) => [staff(n), n * 0.75]),
  uniqueBy: job("uniqueBy, collect", (n) => [staff(n)]),
  dedupBy: job("dedupBy, collect", (n) => [staffByPay(n)]),
  runCount: job("chunkBy, count", (n) => [staffByTeam(n)]),
  sortShuffled: job("sortedBy, collect of shuffled rows", (n) => [staff(n)]),
  sortOrdered: job("sortedBy, collect of rows in order", (n) => [staffByPay(n)]),
  median: job("sortedWith, nth", (n) => [staff(n), n / 2]),
  groupBy: job("groupBy", (n) => [staff(n)]),
  countBy: job("countBy", (n) => [staff(n)]),
  keyBy: job("keyBy", (n) => [staff(n)]),
  partition: job("partition", (n) => [staff(n)]),
  sumBy: job("sumBy", (n) => [staff(n)]),
  meanBy: job("meanBy", (n) => [staff(n)]),
  minBy: job("minBy", (n) => [staff(n)]),
  maxBy: job("maxBy", (n) => [staff(n)]),
  fold: job("fold", (n) => [staff(n)]),
  foldBack: job("rfold", (n) => [numbers(n)]),
  highestPay: job("map, reduce", (n) => [staff(n)]),
  find: job("find", (n) => [staff(n), n * 0.75]),
  findIndex: job("position", (n) => [names(n), names(n)[n * 0.75]!]),
  findLast: job("rfind", (n) => [staff(n), n / 4]),
  findLastIndex: job("rposition", (n) => [staff(n), n / 4]),
  some: job("any", (n) => [numbers(n)]),
  every: job("all", (n) => [numbers(n)]),
  insertionPoint: job("partitionPoint", (n) => [staffByPay(n), staff(n)[0]!]),
};

export type Jobs = typeof JOBS_WITHOUT_CALLBACK & typeof JOBS_WITH_CALLBACK;

type Solution<Name extends keyof Jobs> = (...input: ReturnType<Jobs[Name]["input"]>) => unknown;

/** Like `Solutions`, for the everyday jobs. A rival leaves out a job if it has no function for it. */
export type JobSolutions = { [Name in keyof Jobs]?: Solution<Name> | Record<string, Solution<Name>> };
