import { naturalOrder, type Ordered } from "../../ordering/order.js";
import { refuseExtra } from "../../core/checks.js";
import { comparison } from "./comparison.js";

/**
 * Returns whether the source comes before `other` in the order of `cmp`.
 *
 * Cost: one pull from each side for each pair, up to the first difference.
 *
 * @throws TypeError if `other` is not iterable.
 * @example
 * pipe([1, 9], lt([1, 10])); // => true
 * @category Comparing
 */
export function lt<T extends Ordered>(other: Iterable<NoInfer<T>>): (source: Iterable<T>) => boolean;
export function lt<T extends Ordered>(
  other: Iterable<NoInfer<T>>,
  ...more: unknown[]
): (source: Iterable<T>) => boolean {
  refuseExtra("lt", more, "cmpWith");
  return comparison("lt", other, naturalOrder("lt"), (order) => order < 0);
}
