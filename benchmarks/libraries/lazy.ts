import Lazy from "lazy.js";
// This add-on lets `for…of` read a sequence, and lets a generator function be a source.
import "lazy.js/experimental/lazy.es6.js";
import { add, addGroup, addProduct, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { render } from "../workloads/helpers.js";
import { generate } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

export default {
  filterMapSum: {
    sum: (numbers) => Lazy(numbers).filter(isOdd).map(triple).sum(),
    reduce: (numbers) => Lazy(numbers).filter(isOdd).map(triple).reduce(add, 0),
  },
  filterMapCollect: (users) => Lazy(users).filter(isActive).map(nameOf).toArray(),
  mapFilterTake: (numbers, limit) => Lazy(numbers).map(triple).filter(isOdd).take(limit).toArray(),
  dotProduct: (numbers, weights) => Lazy(numbers).zip(weights).reduce(addProduct, 0),
  flatMapSum: (orders) => Lazy(orders).map(amountsOf).flatten().reduce(add, 0),
  smallPipelines: {
    sum: overRows((row) => Lazy(row).filter(isOdd).map(triple).sum()),
    reduce: overRows((row) => Lazy(row).filter(isOdd).map(triple).reduce(add, 0)),
  },
  forOf: (numbers) => loopOver(Lazy(numbers).filter(isOdd).map(triple)),
  // `Lazy` takes a generator function, not a generator. A bound generator function counts as one.
  fromGenerator: (length) => Lazy(generate.bind(undefined, length)).filter(isOdd).map(triple).reduce(add, 0),
  sameText: (numbers) => Lazy(numbers).filter(isOdd).map(triple).reduce(add, 0),
  stepBySum: (numbers, step) =>
    Lazy(numbers)
      .filter((_, i) => i % step === 0)
      .reduce(add, 0),
  chunksSum: (numbers, size) => Lazy(numbers).chunk(size).reduce(addGroup, 0),
  windowsSum: (numbers, size) => Lazy(numbers).consecutive(size).reduce(addGroup, 0),
  mappedNth: (length, index) => Lazy.generate(render, length).get(index),
  mappedStepBy: (length, step) =>
    Lazy.generate(render, length)
      .filter((_, i) => i % step === 0)
      .toArray(),
} satisfies Solutions;
