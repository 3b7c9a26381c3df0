import { fromCounting, progression, type Counting, type Numeric } from "./progression.js";

/**
 * Counts like `range`, and includes `end` if a step lands exactly on it. For fractions that must reach both ends, use
 * `linspace`.
 *
 * Cost: O(1) for an item or an advance, from either end.
 *
 * @throws TypeError if numbers and bigints are mixed.
 * @throws RangeError if `step` is zero, if `start` or `step` is not finite, or if `end` is NaN.
 * @example
 * collect(rangeInclusive(0, 10, 5)); // => [0, 5, 10]
 * @category Sources
 */
export function rangeInclusive(start: number, end: number, step?: number): Iterable<number>;
export function rangeInclusive(start: bigint, end: bigint, step?: bigint): Iterable<bigint>;
export function rangeInclusive(start: Numeric, end: Numeric, step?: Numeric): Iterable<Numeric> {
  return fromCounting("rangeInclusive", countInclusive(start, end, step));
}

export function countInclusive(start: Numeric, end: Numeric, step?: Numeric): Counting {
  return progression("rangeInclusive", start, end, step, true);
}
