import {
  add as sum,
  comp,
  drop,
  filter,
  iterator,
  iterator1,
  last,
  map,
  mapcat,
  partition,
  push,
  range,
  reduce,
  reducer,
  take,
  takeNth,
  transduce,
  zip,
} from "@thi.ng/transducers";
import { addGroup, addProduct, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { render } from "../workloads/helpers.js";
import { generate } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

const filterMapSum = (numbers: Iterable<number>): number => transduce(comp(filter(isOdd), map(triple)), sum(), numbers);
const zero = (): number => 0;

export default {
  filterMapSum,
  filterMapCollect: (users) => transduce(comp(filter(isActive), map(nameOf)), push<string>(), users),
  mapFilterTake: (numbers, limit) => transduce(comp(map(triple), filter(isOdd), take(limit)), push<number>(), numbers),
  dotProduct: (numbers, weights) => reduce(reducer(zero, addProduct), zip(numbers, weights)),
  flatMapSum: (orders) => transduce(mapcat(amountsOf), sum(), orders),
  smallPipelines: overRows(filterMapSum),
  forOf: {
    iterator: (numbers) => loopOver(iterator(comp(filter(isOdd), map(triple)), numbers)),
    iterator1: (numbers) => loopOver(iterator1(comp(filter(isOdd), map(triple)), numbers)),
  },
  fromGenerator: (length) => filterMapSum(generate(length)),
  stepBySum: (numbers, step) => transduce(takeNth<number>(step), sum(), numbers),
  chunksSum: (numbers, size) => transduce(partition<number>(size, true), reducer(zero, addGroup), numbers),
  windowsSum: (numbers, size) => transduce(partition<number>(size, 1), reducer(zero, addGroup), numbers),
  mappedNth: (length, index) => transduce(comp(map(render), drop(index), take(1)), last<number>(), range(length)),
  mappedStepBy: (length, step) => transduce(comp(map(render), takeNth(step)), push<number>(), range(length)),
} satisfies Solutions;
