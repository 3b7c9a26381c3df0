import { filter, flatMap, iter, map, range, reduce, take, toArray, zip } from "iteragain";
import { add, addGroup, addProduct, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { everyNth, render } from "../workloads/helpers.js";
import { generate } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

const chained = (numbers: Iterable<number>): number => iter(numbers).filter(isOdd).map(triple).reduce(add, 0);
const nested = (numbers: Iterable<number>): number => reduce(map(filter(numbers, isOdd), triple), add, 0);

export default {
  filterMapSum: { methods: chained, functions: nested },
  filterMapCollect: {
    methods: (users) => iter(users).filter(isActive).map(nameOf).toArray(),
    functions: (users) => toArray(map(filter(users, isActive), nameOf)),
  },
  mapFilterTake: {
    methods: (numbers, limit) => iter(numbers).map(triple).filter(isOdd).take(limit),
    functions: (numbers, limit) => take(filter(map(numbers, triple), isOdd), limit),
  },
  dotProduct: {
    methods: (numbers, weights) => iter(numbers).zip(weights).reduce(addProduct, 0),
    functions: (numbers, weights) => reduce(zip(numbers, weights), addProduct, 0),
  },
  flatMapSum: {
    methods: (orders) => iter(orders).flatMap<number>(amountsOf).reduce(add, 0),
    functions: (orders) => reduce(flatMap(orders, amountsOf), add, 0),
  },
  smallPipelines: { methods: overRows(chained), functions: overRows(nested) },
  forOf: {
    methods: (numbers) => loopOver(iter(numbers).filter(isOdd).map(triple)),
    functions: (numbers) => loopOver(map(filter(numbers, isOdd), triple)),
  },
  fromGenerator: { methods: (length) => chained(generate(length)), functions: (length) => nested(generate(length)) },
  stepBySum: (numbers, step) => iter(numbers).filter(everyNth(step)).reduce(add, 0),
  chunksSum: (numbers, size) => iter(numbers).chunks(size).reduce(addGroup, 0),
  windowsSum: (numbers, size) => iter(numbers).windows(size, 1).reduce(addGroup, 0),
  mappedNth: (length, index) => iter(range(length)).map(render).nth(index),
  mappedStepBy: (length, step) => iter(range(length)).map(render).filter(everyNth(step)).toArray(),
} satisfies Solutions;
