import { consumer } from "../../core/consumer.js";
import { advanceUpTo } from "../../core/exhaust.js";

/**
 * Runs a pipeline to its end for the side effects of its callbacks. It skips the items, so pure callbacks, such as that
 * of `mapPure`, do not run.
 *
 * Cost: one advance of the source.
 *
 * @throws RangeError if the source is known to be endless, or has more than 2^53 − 1 items.
 * @example
 * const seen: number[] = [];
 * pipe(range(3), map((x) => seen.push(x)), consume);
 * seen; // => [0, 1, 2]
 * @category Folding
 * @function
 */
export const consume: (source: Iterable<unknown>) => void = /* @__PURE__ */ consumer({
  name: "consume",
  isBare: true,
  read: (cursor, name) => void advanceUpTo(name, cursor, Infinity),
});
