import { fail } from "../core/checks.js";
import { counting, fromCounting, progression, type Counting, type Numeric } from "./progression.js";

/**
 * Counts from `start`, which defaults to zero, up to but not including `end`. Item i is `start + i * step`, so rounding
 * errors do not add up. A negative `step` counts down, and `end` may be ±Infinity.
 *
 * Cost: O(1) for an item or an advance, from either end.
 *
 * @throws TypeError if numbers and bigints are mixed.
 * @throws RangeError if `step` is zero, if `start` or `step` is not finite, or if `end` is NaN.
 * @example
 * collect(range(3)); // => [0, 1, 2]
 * collect(range(10, 0, -4)); // => [10, 6, 2]
 * collect(range(1n, 3n)); // => [1n, 2n]
 * @category Sources
 */
export function range(end: number): Iterable<number>;
export function range(start: number, end: number, step?: number): Iterable<number>;
export function range(end: bigint): Iterable<bigint>;
export function range(start: bigint, end: bigint, step?: bigint): Iterable<bigint>;
export function range(start: Numeric, end?: Numeric, step?: Numeric): Iterable<Numeric> {
  return fromCounting("range", countRange(start, end, step));
}

export function countRange(start: Numeric, end?: Numeric, step?: Numeric): Counting {
  if (end !== undefined || step !== undefined) return progression("range", start, end as Numeric, step);
  // The commonest form needs none of the checks, which take longer than a short loop.
  if (Number.isSafeInteger(start) && start > 0) return counting(0, 1, start as number);
  if (typeof start === "bigint") return progression("range", 0n, start);
  if (typeof start !== "number") fail(TypeError, "range", "end", "a number or a bigint", start);
  return progression("range", 0, start);
}
