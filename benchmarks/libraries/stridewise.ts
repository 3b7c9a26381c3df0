import {
  chunks,
  collect,
  count,
  descending,
  filter,
  flatMap,
  fold,
  fromState,
  last,
  map,
  mapPure,
  mergeSorted,
  nth,
  peekable,
  pipe,
  range,
  skip,
  sortedBy,
  stepBy,
  sum,
  take,
  windows,
  zip,
} from "stridewise";
import { addGroup, addProduct, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { continuing, render } from "../workloads/helpers.js";
import { generate } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";
import varied from "./varied/stridewise.js";

export default {
  ...varied,
  filterMapSum: (numbers) => pipe(numbers, filter(isOdd), map(triple), sum),
  filterMapCollect: (users) => pipe(users, filter(isActive), map(nameOf), collect),
  mapFilterTake: (numbers, limit) => pipe(numbers, map(triple), filter(isOdd), take(limit), collect),
  dotProduct: (numbers, weights) => pipe(numbers, zip(weights), fold(0, addProduct)),
  flatMapSum: (orders) => pipe(orders, flatMap(amountsOf), sum),
  smallPipelines: overRows((row) => pipe(row, filter(isOdd), map(triple), sum)),
  forOf: (numbers) => loopOver(pipe(numbers, filter(isOdd), map(triple))),
  fromGenerator: (length) => pipe(generate(length), filter(isOdd), map(triple), sum),
  sameText: (numbers) => pipe(numbers, filter(isOdd), map(triple), sum),
  stepBySum: (numbers, step) => pipe(numbers, stepBy(step), sum),
  chunksSum: (numbers, size) => pipe(numbers, chunks(size), fold(0, addGroup)),
  windowsSum: (numbers, size) => pipe(numbers, windows(size), fold(0, addGroup)),
  lex(text) {
    const tokens: string[] = [];
    const chars = peekable(text);
    for (let token of chars) {
      if (token === " ") continue;
      const continues = continuing(token);
      for (let char; (char = chars.nextIf(continues));) token += char;
      tokens.push(token);
    }
    return tokens;
  },
  merge: (runs) => pipe(runs, mergeSorted, collect),
  sortByPay: (rows) =>
    pipe(
      rows,
      sortedBy((user) => user.pay),
      collect,
    ),
  sortByTeamAndPay: (rows) =>
    pipe(
      rows,
      sortedBy((user) => [user.team, descending(user.pay)]),
      collect,
    ),
  sortByName: (rows) =>
    pipe(
      rows,
      sortedBy((user) => user.name),
      collect,
    ),
  pageByName: (rows, start) =>
    pipe(
      rows,
      sortedBy((user) => user.name),
      skip(start),
      take(50),
      collect,
    ),
  mappedNth: (length, index) => pipe(range(length), mapPure(render), nth(index)),
  mappedStepBy: (length, step) => pipe(range(length), mapPure(render), stepBy(step), collect),
  stateNth: (machine, index) => pipe(fromState(machine), nth(index)),
  stateStepBy: (machine, step) => pipe(fromState(machine), stepBy(step), collect),
  stateLast: (machine) => pipe(fromState(machine), last),
  stateCount: (machine) => pipe(fromState(machine), count),
} satisfies Solutions;
