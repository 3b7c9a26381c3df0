import {
  at,
  chunk,
  filter,
  filterAsync,
  flatMap,
  get,
  map,
  mapAsync,
  pipe,
  rangeUntil,
  reduce,
  sum,
  sumAsync,
  take,
  toArray,
  window,
  zip,
} from "lfi";
import { addGroup, addProduct, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { everyNth, render } from "../workloads/helpers.js";
import { generate, generateAsync } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

const piped = (numbers: Iterable<number>): number => pipe(numbers, filter(isOdd), map(triple), sum);
const zero = (): number => 0;

export default {
  filterMapSum: piped,
  filterMapCollect: {
    toArray: (users) => reduce(toArray<string>(), map(nameOf, filter(isActive, users))),
    spread: (users) => [...map(nameOf, filter(isActive, users))],
  },
  mapFilterTake: {
    toArray: (numbers, limit) => reduce(toArray<number>(), take(limit, filter(isOdd, map(triple, numbers)))),
    spread: (numbers, limit) => [...take(limit, filter(isOdd, map(triple, numbers)))],
  },
  dotProduct: (numbers, weights) => reduce({ create: zero, add: addProduct }, zip(numbers, weights)),
  flatMapSum: (orders) => sum(flatMap(amountsOf, orders)),
  smallPipelines: { pipe: overRows(piped), nested: overRows((row) => sum(map(triple, filter(isOdd, row)))) },
  forOf: (numbers) => loopOver(map(triple, filter(isOdd, numbers))),
  fromGenerator: (length) => piped(generate(length)),
  stepBySum: (numbers, step) => sum(filter(everyNth(step), numbers)),
  chunksSum: (numbers, size) => reduce({ create: zero, add: addGroup }, chunk(size, numbers)),
  windowsSum: (numbers, size) => reduce({ create: zero, add: addGroup }, window(size, numbers)),
  mappedNth: (length, index) => get(at(index, map(render, rangeUntil(0, length)))),
  mappedStepBy: (length, step) => [...filter(everyNth(step), map(render, rangeUntil(0, length)))],
  asyncSum: (length) => pipe(generateAsync(length), filterAsync(isOdd), mapAsync(triple), sumAsync),
} satisfies Solutions;
