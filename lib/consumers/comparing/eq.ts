import { sameValueZero } from "../../common/equality.js";
import { refuseExtra } from "../../core/checks.js";
import { comparison } from "./comparison.js";

/**
 * Returns whether the source and `other` have the same length and equal items in the same order. Items are compared
 * with `===`, except that NaN equals NaN. Both sides are closed afterwards.
 *
 * Cost: one pull from each side for each pair, up to the first difference.
 *
 * @throws TypeError if `other` is not iterable.
 * @example
 * pipe(range(3), eq([0, 1, 2])); // => true
 * @category Comparing
 */
export function eq<T>(other: Iterable<NoInfer<T>>): (source: Iterable<T>) => boolean;
export function eq<T>(other: Iterable<NoInfer<T>>, ...more: unknown[]): (source: Iterable<T>) => boolean {
  refuseExtra("eq", more, "eqWith");
  return comparison(
    "eq",
    other,
    (a, b) => (sameValueZero(a, b) ? 0 : 1),
    (order) => order === 0,
  );
}
