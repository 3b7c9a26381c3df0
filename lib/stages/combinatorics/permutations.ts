import { Arrangements } from "../../common/combinatorics/arrangements.js";
import { orderings } from "../../common/combinatorics/orderings.js";
import { checkCount } from "../../core/checks.js";
import type { StagePlan } from "../../core/pipeline.js";
import { stage } from "../../core/stage.js";

/**
 * Yields every ordering of `k` of the items, as fresh arrays in lexicographic order of position. Without `k`, it orders
 * all the items. Items are distinguished by position, so equal items are not merged.
 *
 * Cost: the first pull or advance buffers the source's n items. After that, each array costs amortised O(k). The first
 * array after an advance of any length costs O(n).
 *
 * @throws RangeError if `k` is not a non-negative integer, or at the first pull if the source is known to be endless.
 * @example
 * pipe([1, 2, 3], permutations(2), collect); // => [[1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]]
 * pipe(range(10), permutations(), nth(999_999)); // => [2, 7, 8, 3, 9, 1, 5, 4, 6, 0]
 * @category Combinatorics
 */
export function permutations(k?: number): <T>(source: Iterable<T>) => Iterable<T[]> {
  if (k !== undefined) checkCount("permutations", "k", k);
  return stage(PERMUTATIONS, k);
}

const PERMUTATIONS: StagePlan<number | undefined> = {
  name: "permutations",
  passesSkips: true,
  make: (source, open, k) => new Arrangements("permutations", [open(source)], orderings(k)),
};
