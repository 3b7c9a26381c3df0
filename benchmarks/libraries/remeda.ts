import { chunk, drop, filter, first, flatMap, map, pipe, range, reduce, sum, take, zip, zipWith } from "remeda";
import { addGroup, addProduct, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { render } from "../workloads/helpers.js";
import { generate } from "../workloads/inputs.js";
import type { User } from "../workloads/records.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

const piped = (numbers: number[]): number => pipe(numbers, filter(isOdd), map(triple), sum());
const eager = (numbers: number[]): number => sum(map<number[], number>(filter(numbers, isOdd), triple));

// Only `pipe` is lazy. A data-first call makes a whole array.
export default {
  filterMapSum: { pipe: piped, eager },
  filterMapCollect: {
    pipe: (users) => pipe(users, filter(isActive), map(nameOf)),
    eager: (users) => map<User[], string>(filter(users, isActive), nameOf),
  },
  mapFilterTake: {
    pipe: (numbers, limit) => pipe(numbers, map(triple), filter(isOdd), take(limit)),
    eager: (numbers, limit) => take(filter<number[], boolean>(map(numbers, triple), isOdd), limit),
  },
  dotProduct: {
    zip: (numbers, weights) => reduce(zip(numbers, weights), addProduct, 0),
    zipWith: (numbers, weights) => sum(zipWith(numbers, weights, (a, b) => a * b)),
  },
  flatMapSum: {
    pipe: (orders) => pipe(orders, flatMap(amountsOf), sum()),
    eager: (orders) => sum(flatMap(orders, amountsOf)),
  },
  smallPipelines: { pipe: overRows(piped), eager: overRows(eager) },
  forOf: {
    pipe: (numbers) => loopOver(pipe(numbers, filter(isOdd), map(triple))),
    eager: (numbers) => loopOver(map<number[], number>(filter(numbers, isOdd), triple)),
  },
  fromGenerator: {
    // `pipe` reads any iterable, though its types require an array.
    pipe: (length) => piped(generate(length) as unknown as number[]),
    eager: (length) => eager([...generate(length)]),
  },
  sameText: eager,
  stepBySum: (numbers, step) => sum(filter(numbers, (_, i) => i % step === 0)),
  chunksSum: (numbers, size) => reduce(chunk(numbers, size), addGroup, 0),
  mappedNth: (length, index) => pipe(range(0, length), map(render), drop(index), first()),
  mappedStepBy: (length, step) => filter(map(range(0, length), render), (_, i) => i % step === 0),
} satisfies Solutions;
