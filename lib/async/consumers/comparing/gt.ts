import { naturalOrder, type Ordered } from "../../../ordering/order.js";
import { refuseExtra } from "../../../core/checks.js";
import type { Source } from "../../core/types.js";
import { comparison } from "./comparison.js";

/**
 * @example
 * await pipe([1, 2], gt([1, 3])); // => false
 */
export function gt<T extends Ordered>(other: Source<NoInfer<T>>): (source: Source<T>) => Promise<boolean>;
export function gt<T extends Ordered>(
  other: Source<NoInfer<T>>,
  ...more: unknown[]
): (source: Source<T>) => Promise<boolean> {
  refuseExtra("gt", more, "cmpWith");
  return comparison("gt", other, naturalOrder("gt"), (order) => order > 0);
}
