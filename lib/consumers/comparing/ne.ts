import { sameValueZero } from "../../common/equality.js";
import { refuseExtra } from "../../core/checks.js";
import { comparison } from "./comparison.js";

/**
 * Returns whether the source and `other` differ in an item or in length: the opposite of `eq`.
 *
 * Cost: one pull from each side for each pair, up to the first difference.
 *
 * @throws TypeError if `other` is not iterable.
 * @example
 * pipe(range(3), ne([0, 1])); // => true
 * @category Comparing
 */
export function ne<T>(other: Iterable<NoInfer<T>>): (source: Iterable<T>) => boolean;
export function ne<T>(other: Iterable<NoInfer<T>>, ...more: unknown[]): (source: Iterable<T>) => boolean {
  refuseExtra("ne", more, "eqWith");
  return comparison(
    "ne",
    other,
    (a, b) => (sameValueZero(a, b) ? 0 : 1),
    (order) => order !== 0,
  );
}
