import { Arrangements } from "../../common/combinatorics/arrangements.js";
import { selections } from "../../common/combinatorics/selections.js";
import { checkCount } from "../../core/checks.js";
import type { StagePlan } from "../../core/pipeline.js";
import { stage } from "../../core/stage.js";

/**
 * Yields every choice of `k` of the items, as fresh arrays in lexicographic order of position. Items are distinguished
 * by position, so equal items are not merged.
 *
 * Cost: the first pull or advance buffers the source's n items. After that, each array costs O(k). The first array
 * after an advance of any length costs O(k log n) binomial coefficients.
 *
 * @throws RangeError if `k` is not a non-negative integer, or at the first pull if the source is known to be endless.
 * @example
 * pipe([1, 2, 3], combinations(2), collect); // => [[1, 2], [1, 3], [2, 3]]
 * pipe(range(52), combinations(5), count); // => 2598960
 * @category Combinatorics
 */
export function combinations(k: number): <T>(source: Iterable<T>) => Iterable<T[]> {
  checkCount("combinations", "k", k);
  return stage(COMBINATIONS, k);
}

const COMBINATIONS: StagePlan<number> = {
  name: "combinations",
  passesSkips: true,
  make: (source, open, k) => new Arrangements("combinations", [open(source)], selections(k, 1)),
};
