import { Arrangements } from "../../common/combinatorics/arrangements.js";
import { subsets } from "../../common/combinatorics/selections.js";
import { stage } from "../../core/stage.js";

/**
 * Yields every subset of the items as a fresh array. Smaller subsets come first, and subsets of one size come in the
 * order of `combinations`.
 *
 * Cost: the first pull or advance buffers the source's n items. After that, a subset of k items costs O(k). The first
 * subset after an advance of any length costs O(k log n) binomial coefficients.
 *
 * @throws RangeError at the first pull if the source is known to be endless.
 * @example
 * pipe([1, 2, 3], powerset, collect); // => [[], [1], [2], [3], [1, 2], [1, 3], [2, 3], [1, 2, 3]]
 * @category Combinatorics
 * @function
 */
export const powerset: <T>(source: Iterable<T>) => Iterable<T[]> = /* @__PURE__ */ stage({
  name: "powerset",
  isBare: true,
  passesSkips: true,
  make: (source, open) => new Arrangements("powerset", [open(source)], subsets()),
});
