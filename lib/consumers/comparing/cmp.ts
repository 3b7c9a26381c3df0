import { naturalOrder, type Ordered } from "../../ordering/order.js";
import { refuseExtra } from "../../core/checks.js";
import { comparison } from "./comparison.js";

/**
 * Compares the source with `other` item by item, as a dictionary orders words. Returns −1 if the source comes first, 1
 * if `other` comes first, and 0 for a tie. Items are compared in natural order. Both sides are closed afterwards.
 *
 * Cost: one pull from each side for each pair, up to the first difference.
 *
 * @throws TypeError if `other` is not iterable.
 * @example
 * pipe([1, 2, 9], cmp([1, 10])); // => -1
 * pipe([1, 2], cmp([1])); // => 1
 * @category Comparing
 */
export function cmp<T extends Ordered>(other: Iterable<NoInfer<T>>): (source: Iterable<T>) => -1 | 0 | 1;
export function cmp<T extends Ordered>(
  other: Iterable<NoInfer<T>>,
  ...more: unknown[]
): (source: Iterable<T>) => -1 | 0 | 1 {
  refuseExtra("cmp", more, "cmpWith");
  return comparison("cmp", other, naturalOrder("cmp"), (order) => order);
}
