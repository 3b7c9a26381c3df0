import { FALLING, type Ordered } from "../../ordering/order.js";
import { checkCountAlone } from "../../ordering/ranking.js";
import { ranked } from "./ranked.js";

/**
 * Returns the `k` greatest items in natural order, the greatest first. Equal items keep their order, and `undefined`
 * and NaN come last.
 *
 * Cost: O(n log k) comparisons and O(k) memory.
 *
 * @throws RangeError if `k` is neither a non-negative integer nor Infinity, or the source is known to be endless.
 * @example
 * pipe([5, NaN, 1, 4, 2], largest(2)); // => [5, 4]
 * @category Ordering
 */
export function largest(k: number): <T extends Ordered>(source: Iterable<T>) => T[];
export function largest(k: number, ...more: unknown[]): <T extends Ordered>(source: Iterable<T>) => T[] {
  checkCountAlone("largest", k, more);
  return ranked("largest", k, FALLING);
}
