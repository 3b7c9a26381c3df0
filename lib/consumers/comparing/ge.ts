import { naturalOrder, type Ordered } from "../../ordering/order.js";
import { refuseExtra } from "../../core/checks.js";
import { comparison } from "./comparison.js";

/**
 * Returns whether the source comes after `other` or ties with it, in the order of `cmp`.
 *
 * Cost: one pull from each side for each pair, up to the first difference.
 *
 * @throws TypeError if `other` is not iterable.
 * @example
 * pipe([1, 9], ge([1, 10])); // => false
 * @category Comparing
 */
export function ge<T extends Ordered>(other: Iterable<NoInfer<T>>): (source: Iterable<T>) => boolean;
export function ge<T extends Ordered>(
  other: Iterable<NoInfer<T>>,
  ...more: unknown[]
): (source: Iterable<T>) => boolean {
  refuseExtra("ge", more, "cmpWith");
  return comparison("ge", other, naturalOrder("ge"), (order) => order >= 0);
}
