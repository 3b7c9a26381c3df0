import { Arrangements } from "../../common/combinatorics/arrangements.js";
import { selections } from "../../common/combinatorics/selections.js";
import { checkCount } from "../../core/checks.js";
import { stage } from "../../core/stage.js";

/**
 * Yields every choice of `k` items in which an item may repeat, as fresh arrays in lexicographic order of position.
 *
 * Cost: the first pull or advance buffers the source's n items. After that, each array costs O(k). The first array
 * after an advance of any length costs O(k log n) binomial coefficients.
 *
 * @throws RangeError if `k` is not a non-negative integer, or at the first pull if the source is known to be endless.
 * @example
 * pipe([1, 2], combinationsWithReplacement(2), collect); // => [[1, 1], [1, 2], [2, 2]]
 * @category Combinatorics
 */
export function combinationsWithReplacement(k: number): <T>(source: Iterable<T>) => Iterable<T[]> {
  const name = "combinationsWithReplacement";
  checkCount(name, "k", k);
  return stage({
    name,
    passesSkips: true,
    make: (source, open) => new Arrangements(name, [open(source)], selections(k, 0)),
  });
}
