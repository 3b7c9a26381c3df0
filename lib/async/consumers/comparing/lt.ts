import { naturalOrder, type Ordered } from "../../../ordering/order.js";
import { refuseExtra } from "../../../core/checks.js";
import type { Source } from "../../core/types.js";
import { comparison } from "./comparison.js";

/**
 * Tells whether the source comes before `other` in the order of `cmp`.
 *
 * Cost: it reads both up to the first difference.
 *
 * @example
 * await pipe([1, 2], lt([1, 3])); // => true
 * @category Comparing
 */
export function lt<T extends Ordered>(other: Source<NoInfer<T>>): (source: Source<T>) => Promise<boolean>;
export function lt<T extends Ordered>(
  other: Source<NoInfer<T>>,
  ...more: unknown[]
): (source: Source<T>) => Promise<boolean> {
  refuseExtra("lt", more, "cmpWith");
  return comparison("lt", other, naturalOrder("lt"), (order) => order < 0);
}
