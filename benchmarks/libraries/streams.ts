import { Readable } from "node:stream";
import { add, isOdd, triple } from "../workloads/callbacks.js";
import { generateAsync } from "../workloads/inputs.js";
import type { Solutions } from "../workloads/tasks.js";

export default {
  asyncSum: (length) => Readable.from(generateAsync(length)).filter(isOdd).map(triple).reduce(add, 0),
} satisfies Solutions;
