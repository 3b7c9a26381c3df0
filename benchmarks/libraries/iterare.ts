import { iterate, zip } from "iterare";
import { add, addProduct, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { everyNth } from "../workloads/helpers.js";
import { generate } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

const filterMapSum = (numbers: Iterable<number>): number => iterate(numbers).filter(isOdd).map(triple).reduce(add, 0);

/** An alternative to iterare's `toArray`, which calls `Array.from` and can be slower. */
function pushAll<T>(items: { forEach: (f: (item: T) => void) => void }): T[] {
  const array: T[] = [];
  items.forEach((item) => array.push(item));
  return array;
}

export default {
  filterMapSum,
  filterMapCollect: {
    toArray: (users) => iterate(users).filter(isActive).map(nameOf).toArray(),
    forEach: (users) => pushAll<string>(iterate(users).filter(isActive).map(nameOf)),
  },
  mapFilterTake: {
    toArray: (numbers, limit) => iterate(numbers).map(triple).filter(isOdd).take(limit).toArray(),
    forEach: (numbers, limit) => pushAll<number>(iterate(numbers).map(triple).filter(isOdd).take(limit)),
  },
  dotProduct: (numbers, weights) => zip(numbers, weights).reduce(addProduct, 0),
  flatMapSum: (orders) => iterate(orders).map(amountsOf).flatten().reduce(add, 0),
  smallPipelines: overRows(filterMapSum),
  forOf: (numbers) => loopOver(iterate(numbers).filter(isOdd).map(triple)),
  fromGenerator: (length) => filterMapSum(generate(length)),
  stepBySum: (numbers, step) => iterate(numbers).filter(everyNth(step)).reduce(add, 0),
} satisfies Solutions;
