import { add, amountsOf, ascending, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { generate } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

const filterMapSum = (numbers: number[]): number => numbers.filter(isOdd).map(triple).reduce(add, 0);

export default {
  filterMapSum,
  filterMapCollect: (users) => users.filter(isActive).map(nameOf),
  mapFilterTake: (numbers, limit) => numbers.map(triple).filter(isOdd).slice(0, limit),
  dotProduct: (numbers, weights) => numbers.reduce((total, n, i) => total + n * (weights[i] as number), 0),
  flatMapSum: (orders) => orders.flatMap(amountsOf).reduce(add, 0),
  smallPipelines: overRows(filterMapSum),
  forOf: (numbers) => loopOver(numbers.filter(isOdd).map(triple)),
  fromGenerator: (length) => filterMapSum([...generate(length)]),
  stepBySum: (numbers, step) => numbers.filter((_, i) => i % step === 0).reduce(add, 0),
  merge: (runs) => ([] as number[]).concat(...runs).sort(ascending),
} satisfies Solutions;
