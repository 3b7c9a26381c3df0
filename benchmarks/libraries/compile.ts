import {
  chunks,
  collect,
  filter,
  flatMap,
  fold,
  map,
  mapPure,
  nth,
  range,
  stepBy,
  sum,
  take,
  windows,
  zip,
} from "stridewise";
import { compile } from "stridewise/compile";
import { addGroup, addProduct, amountsOf, isActive, isOdd, nameOf, triple } from "../workloads/callbacks.js";
import { render } from "../workloads/helpers.js";
import { generate } from "../workloads/inputs.js";
import { loopOver, overRows, type Solutions } from "../workloads/tasks.js";

type Over<T, R> = (source: Iterable<T>) => R;

/** Caches the compiled pipeline for each value of the argument, so that compiling happens only during the warm-up. */
function once<A, T, R>(make: (argument: A) => Over<T, R>): (source: Iterable<T>, argument: A) => R {
  const compiled = new Map<A, Over<T, R>>();
  return (source, argument) => {
    let run = compiled.get(argument);
    if (!run) compiled.set(argument, (run = make(argument)));
    return run(source);
  };
}

const filterMapSum = (): Over<number, number> => compile(filter(isOdd), map(triple), sum);
const sumGenerated = filterMapSum();
const tripledOdds: Over<number, Iterable<number>> = compile(filter(isOdd), map(triple));
const mappedNth = once((index: number): Over<number, number | undefined> => compile(mapPure(render), nth(index)));
const mappedStepBy = once((step: number): Over<number, number[]> => compile(mapPure(render), stepBy(step), collect));

export default {
  filterMapSum: filterMapSum(),
  filterMapCollect: compile(filter(isActive), map(nameOf), collect),
  mapFilterTake: once((limit: number): Over<number, number[]> =>
    compile(map(triple), filter(isOdd), take(limit), collect),
  ),
  dotProduct: once((weights: number[]): Over<number, number> => compile(zip(weights), fold(0, addProduct))),
  flatMapSum: compile(flatMap(amountsOf), sum),
  smallPipelines: overRows(filterMapSum()),
  forOf: (numbers) => loopOver(tripledOdds(numbers)),
  fromGenerator: (length) => sumGenerated(generate(length)),
  stepBySum: once((step: number): Over<number, number> => compile(stepBy(step), sum)),
  chunksSum: once((size: number): Over<number, number> => compile(chunks(size), fold(0, addGroup))),
  windowsSum: once((size: number): Over<number, number> => compile(windows(size), fold(0, addGroup))),
  mappedNth: (length, index) => mappedNth(range(length), index),
  mappedStepBy: (length, step) => mappedStepBy(range(length), step),
} satisfies Solutions;
