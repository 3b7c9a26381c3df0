import { naturalOrder, type Ordered } from "../../ordering/order.js";
import { refuseExtra } from "../../core/checks.js";
import { comparison } from "./comparison.js";

/**
 * Returns whether the source comes after `other` in the order of `cmp`.
 *
 * Cost: one pull from each side for each pair, up to the first difference.
 *
 * @throws TypeError if `other` is not iterable.
 * @example
 * pipe([1, 9, 0], gt([1, 9])); // => true
 * @category Comparing
 */
export function gt<T extends Ordered>(other: Iterable<NoInfer<T>>): (source: Iterable<T>) => boolean;
export function gt<T extends Ordered>(
  other: Iterable<NoInfer<T>>,
  ...more: unknown[]
): (source: Iterable<T>) => boolean {
  refuseExtra("gt", more, "cmpWith");
  return comparison("gt", other, naturalOrder("gt"), (order) => order > 0);
}
