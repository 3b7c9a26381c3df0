import { filter, map, pipe, sum } from "stridewise/async";
import { isOdd, triple } from "../workloads/callbacks.js";
import { generateAsync } from "../workloads/inputs.js";
import type { Solutions } from "../workloads/tasks.js";

export default {
  asyncSum: (length) => pipe(generateAsync(length), filter(isOdd), map(triple), sum),
} satisfies Solutions;
