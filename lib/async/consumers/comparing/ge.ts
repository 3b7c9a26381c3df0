import { naturalOrder, type Ordered } from "../../../ordering/order.js";
import { refuseExtra } from "../../../core/checks.js";
import type { Source } from "../../core/types.js";
import { comparison } from "./comparison.js";

/**
 * Tells whether the source comes after or equals `other` in the order of `cmp`.
 *
 * Cost: it reads both up to the first difference.
 *
 * @example
 * await pipe([1, 2], ge([1, 3])); // => false
 * @category Comparing
 */
export function ge<T extends Ordered>(other: Source<NoInfer<T>>): (source: Source<T>) => Promise<boolean>;
export function ge<T extends Ordered>(
  other: Source<NoInfer<T>>,
  ...more: unknown[]
): (source: Source<T>) => Promise<boolean> {
  refuseExtra("ge", more, "cmpWith");
  return comparison("ge", other, naturalOrder("ge"), (order) => order >= 0);
}
