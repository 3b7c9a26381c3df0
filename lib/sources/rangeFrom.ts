import { fromCounting, progression, type Counting, type Numeric } from "./progression.js";

/**
 * Counts from `start` without end. Item i is `start + i * step`.
 *
 * Cost: O(1) for an item or an advance.
 *
 * @throws TypeError if numbers and bigints are mixed.
 * @throws RangeError if `step` is zero, or if `start` or `step` is not finite.
 * @example
 * pipe(rangeFrom(10, -5), take(3), collect); // => [10, 5, 0]
 * @category Sources
 */
export function rangeFrom(start: number, step?: number): Iterable<number>;
export function rangeFrom(start: bigint, step?: bigint): Iterable<bigint>;
export function rangeFrom(start: Numeric, step?: Numeric): Iterable<Numeric> {
  return fromCounting("rangeFrom", countFrom(start, step));
}

export function countFrom(start: Numeric, step?: Numeric): Counting {
  const countsDown = (typeof step === "number" || typeof step === "bigint") && step < 0;
  return progression("rangeFrom", start, countsDown ? -Infinity : Infinity, step);
}
