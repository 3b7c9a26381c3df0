import { naturalOrder, type Ordered } from "../../ordering/order.js";
import { refuseExtra } from "../../core/checks.js";
import { comparison } from "./comparison.js";

/**
 * Returns whether the source comes before `other` or ties with it, in the order of `cmp`.
 *
 * Cost: one pull from each side for each pair, up to the first difference.
 *
 * @throws TypeError if `other` is not iterable.
 * @example
 * pipe([1, 9], le([1, 9])); // => true
 * @category Comparing
 */
export function le<T extends Ordered>(other: Iterable<NoInfer<T>>): (source: Iterable<T>) => boolean;
export function le<T extends Ordered>(
  other: Iterable<NoInfer<T>>,
  ...more: unknown[]
): (source: Iterable<T>) => boolean {
  refuseExtra("le", more, "cmpWith");
  return comparison("le", other, naturalOrder("le"), (order) => order <= 0);
}
