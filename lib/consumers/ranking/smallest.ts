import { RISING, type Ordered } from "../../ordering/order.js";
import { checkCountAlone } from "../../ordering/ranking.js";
import { ranked } from "./ranked.js";

/**
 * Returns the `k` least items in natural order, the least first. The result is the same as from `sorted`, `take(k)` and
 * `collect`.
 *
 * Cost: O(n log k) comparisons and O(k) memory.
 *
 * @throws RangeError if `k` is neither a non-negative integer nor Infinity, or the source is known to be endless.
 * @example
 * pipe([5, NaN, 1, 4, 2], smallest(2)); // => [1, 2]
 * @category Ordering
 */
export function smallest(k: number): <T extends Ordered>(source: Iterable<T>) => T[];
export function smallest(k: number, ...more: unknown[]): <T extends Ordered>(source: Iterable<T>) => T[] {
  checkCountAlone("smallest", k, more);
  return ranked("smallest", k, RISING);
}
