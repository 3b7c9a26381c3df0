import { filter, flatMap, map, page, pipeAsync, pipeSync, reduce, take, toArray, zip } from "iter-ops";
import { add, addGroup, addProduct, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { generate, generateAsync } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

const filterMapSum = (numbers: Iterable<number>): number =>
  pipeSync(numbers, filter(isOdd), map(triple), reduce(add, 0)).first as number;

export default {
  filterMapSum,
  filterMapCollect: {
    spread: (users) => [...pipeSync(users, filter(isActive), map(nameOf))],
    toArray: (users) => pipeSync(users, filter(isActive), map(nameOf), toArray()).first as string[],
  },
  mapFilterTake: {
    spread: (numbers, limit) => [...pipeSync(numbers, map(triple), filter(isOdd), take(limit))],
    toArray: (numbers, limit) =>
      pipeSync(numbers, map(triple), filter(isOdd), take(limit), toArray()).first as number[],
  },
  dotProduct: (numbers, weights) => pipeSync(numbers, zip(weights), reduce(addProduct, 0)).first as number,
  flatMapSum: (orders) => pipeSync(orders, flatMap(amountsOf), reduce(add, 0)).first as number,
  smallPipelines: overRows(filterMapSum),
  forOf: (numbers) => loopOver(pipeSync(numbers, filter(isOdd), map(triple))),
  fromGenerator: (length) => filterMapSum(generate(length)),
  stepBySum: (numbers, step) =>
    pipeSync(
      numbers,
      filter((_, i) => i % step === 0),
      reduce(add, 0),
    ).first as number,
  chunksSum: (numbers, size) => pipeSync(numbers, page(size), reduce(addGroup, 0)).first as number,
  asyncSum: {
    reduce: (length) => pipeAsync(generateAsync(length), filter(isOdd), map(triple), reduce(add, 0)).first,
    async "for await"(length) {
      let total = 0;
      for await (const n of pipeAsync(generateAsync(length), filter(isOdd), map(triple))) total += n;
      return total;
    },
  },
} satisfies Solutions;
