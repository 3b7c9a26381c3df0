import { range, sum } from "es-toolkit";
import { chunk, drop, filter, flatMap, head, map, pipe, take, windowed, zip, zipWith } from "es-toolkit/fp";
import { addGroup, addProduct, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { render } from "../workloads/helpers.js";
import { generate } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

const filterMapSum = (numbers: number[]): number => pipe(numbers, filter(isOdd), map(triple), sum);

// es-toolkit/fp has no `sum` or `reduce` for arrays, so these use the main entry's `sum` and the built-in `reduce`.
export default {
  filterMapSum,
  filterMapCollect: (users) => pipe(users, filter(isActive), map(nameOf)),
  mapFilterTake: (numbers, limit) => pipe(numbers, map(triple), filter(isOdd), take(limit)),
  dotProduct: {
    zip: (numbers, weights) => pipe(numbers, zip(weights)).reduce(addProduct, 0),
    zipWith: (numbers, weights) =>
      pipe(
        numbers,
        zipWith(weights, (n: number, weight: number) => n * weight),
        sum,
      ),
  },
  flatMapSum: (orders) => pipe(orders, flatMap(amountsOf), sum),
  smallPipelines: overRows(filterMapSum),
  forOf: (numbers) => loopOver(pipe(numbers, filter(isOdd), map(triple))),
  // `pipe` reads any iterable, though the types of its steps require an array.
  fromGenerator: (length) => filterMapSum(generate(length) as unknown as number[]),
  sameText: filterMapSum,
  stepBySum: (numbers, step) =>
    pipe(
      numbers,
      filter((_, i) => i % step === 0),
      sum,
    ),
  chunksSum: (numbers, size) => pipe(numbers, chunk(size)).reduce(addGroup, 0),
  windowsSum: (numbers, size) => pipe(numbers, windowed(size)).reduce(addGroup, 0),
  mappedNth: (length, index) => pipe(range(length), map(render), drop(index), head()),
  mappedStepBy: (length, step) =>
    pipe(
      range(length),
      map(render),
      filter((_, i) => i % step === 0),
    ),
} satisfies Solutions;
