import {
  batch,
  collate,
  drop,
  filter,
  first,
  flatMap,
  map,
  peekerate,
  range,
  reduce,
  slice,
  take,
  toArray,
  window,
  zip,
} from "iter-tools-es";
import {
  add,
  addGroup,
  addProduct,
  amountsOf,
  ascending,
  isActive,
  isOdd,
  nameOf,
  triple,
} from "../workloads/callbacks.js";
import { continuing, render } from "../workloads/helpers.js";
import { generate } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

const filterMapSum = (numbers: Iterable<number>): number => reduce(0, add, map(triple, filter(isOdd, numbers)));

// These calls pass all their arguments at once, because currying only adds overhead.
export default {
  filterMapSum,
  filterMapCollect: (users) => toArray(map(nameOf, filter(isActive, users))),
  mapFilterTake: (numbers, limit) => toArray(take(limit, filter(isOdd, map(triple, numbers)))),
  dotProduct: (numbers, weights) => reduce(0, addProduct, zip(numbers, weights) as Iterable<[number, number]>),
  flatMapSum: (orders) => reduce(0, add, flatMap(amountsOf, orders)),
  smallPipelines: overRows(filterMapSum),
  forOf: (numbers) => loopOver(map(triple, filter(isOdd, numbers))),
  fromGenerator: (length) => filterMapSum(generate(length)),
  stepBySum: (numbers, step) => reduce(0, add, slice({ step }, numbers)),
  chunksSum: (numbers, size) => reduce(0, addGroup, batch(size, numbers)),
  windowsSum: (numbers, size) => reduce(0, addGroup, window(size, numbers)),
  lex(text) {
    const tokens: string[] = [];
    const chars = peekerate(text);
    while (!chars.done) {
      let token = chars.value;
      chars.advance();
      if (token === " ") continue;
      for (const continues = continuing(token); !chars.done && continues(chars.value); chars.advance())
        token += chars.value;
      tokens.push(token);
    }
    return tokens;
  },
  merge: (runs) => toArray(collate(ascending, ...runs)),
  mappedNth: (length, index) => first(drop(index, map(render, range(length)))),
  mappedStepBy: (length, step) => toArray(slice({ step }, map(render, range(length)))),
} satisfies Solutions;
