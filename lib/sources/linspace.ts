import { indexed } from "../common/indexed.js";
import { checkCount, fail } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";

/**
 * Yields `count` evenly spaced numbers. The first is exactly `start` and the last is exactly `end`. If `count` is 1, it
 * yields only `start`.
 *
 * Cost: O(1) for an item or an advance, from either end.
 *
 * @throws RangeError if `start` or `end` is not finite, or if `count` is not a non-negative integer.
 * @example
 * collect(linspace(0, 1, 6)); // => [0, 0.2, 0.4, 0.6, 0.8, 1]
 * @category Sources
 */
export function linspace(start: number, end: number, count: number): Iterable<number> {
  checkEnd("start", start);
  checkEnd("end", end);
  checkCount("linspace", "count", count, NOT_A_STEP);
  const steps = count - 1;
  const span = end - start;
  // Dividing last keeps round numbers round. If the product would overflow, use a weighted mean of the two ends.
  const between = Number.isFinite(span * steps)
    ? (index: number): number => start + (span * index) / steps
    : (index: number): number => start * (1 - index / steps) + end * (index / steps);
  return sourceOf({
    name: "linspace",
    isReusable: true,
    make: () => indexed(count, (index) => (index === 0 ? start : index === steps ? end : between(index))),
  });
}

function checkEnd(parameter: string, value: number): void {
  if (Number.isFinite(value)) return;
  fail(typeof value === "number" ? RangeError : TypeError, "linspace", parameter, "a finite number", value);
}
