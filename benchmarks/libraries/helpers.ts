import { add, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { render } from "../workloads/helpers.js";
import { generate } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

function* range(length: number): Generator<number, undefined> {
  for (let i = 0; i < length; i++) yield i;
}

export default {
  filterMapSum: (numbers) => numbers.values().filter(isOdd).map(triple).reduce(add, 0),
  filterMapCollect: (users) => users.values().filter(isActive).map(nameOf).toArray(),
  mapFilterTake: (numbers, limit) => numbers.values().map(triple).filter(isOdd).take(limit).toArray(),
  flatMapSum: (orders) => orders.values().flatMap(amountsOf).reduce(add, 0),
  smallPipelines: overRows((row) => row.values().filter(isOdd).map(triple).reduce(add, 0)),
  forOf: (numbers) => loopOver(numbers.values().filter(isOdd).map(triple)),
  fromGenerator: (length) => generate(length).filter(isOdd).map(triple).reduce(add, 0),
  stepBySum: (numbers, step) =>
    numbers
      .values()
      .filter((_, i) => i % step === 0)
      .reduce(add, 0),
  mappedNth: (length, index) => range(length).map(render).drop(index).next().value,
  mappedStepBy: (length, step) =>
    range(length)
      .map(render)
      .filter((_, i) => i % step === 0)
      .toArray(),
} satisfies Solutions;
