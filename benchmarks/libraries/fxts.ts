import { chunk, filter, flatMap, map, nth, pipe, range, reduce, sum, take, toArray, zip } from "@fxts/core";
import { add, addGroup, addProduct, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { everyNth, render } from "../workloads/helpers.js";
import { generate } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

const piped = (numbers: Iterable<number>): number => pipe(numbers, filter(isOdd), map(triple), sum);
const nested = (numbers: Iterable<number>): number => reduce(add, 0, map(triple, filter(isOdd, numbers)));

export default {
  filterMapSum: { pipe: piped, nested },
  filterMapCollect: (users) => toArray(map(nameOf, filter(isActive, users))),
  mapFilterTake: (numbers, limit) => toArray(take(limit, filter(isOdd, map(triple, numbers)))),
  dotProduct: (numbers, weights) => reduce(addProduct, 0, zip(numbers, weights)),
  flatMapSum: (orders) => reduce(add, 0, flatMap(amountsOf, orders)),
  smallPipelines: { pipe: overRows(piped), nested: overRows(nested) },
  forOf: (numbers) => loopOver(map(triple, filter(isOdd, numbers))),
  fromGenerator: { pipe: (length) => piped(generate(length)), nested: (length) => nested(generate(length)) },
  stepBySum: (numbers, step) => reduce(add, 0, filter(everyNth(step), numbers)),
  chunksSum: (numbers, size) => reduce(addGroup, 0, chunk(size, numbers)),
  mappedNth: (length, index) => nth(index, map(render, range(length))),
  mappedStepBy: (length, step) => toArray(filter(everyNth(step), map(render, range(length)))),
} satisfies Solutions;
