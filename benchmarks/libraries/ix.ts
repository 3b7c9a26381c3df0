import { from, reduce, sum } from "ix/asynciterable";
import { filter, map } from "ix/asynciterable/operators";
import { add, isOdd, triple } from "../workloads/callbacks.js";
import { generateAsync } from "../workloads/inputs.js";
import type { Solutions } from "../workloads/tasks.js";

const tripledOdds = (length: number): AsyncIterable<number> =>
  from(generateAsync(length)).pipe(filter(isOdd), map(triple));

export default {
  asyncSum: {
    sum: (length) => sum(tripledOdds(length)),
    reduce: (length) => reduce(tripledOdds(length), { callback: add, seed: 0 }),
  },
} satisfies Solutions;
