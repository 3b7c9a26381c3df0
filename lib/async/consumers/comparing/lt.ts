import { naturalOrder, type Ordered } from "../../../ordering/order.js";
import { refuseExtra } from "../../../core/checks.js";
import type { Source } from "../../core/types.js";
import { comparison } from "./comparison.js";

/**
 * @example
 * await pipe([1, 2], lt([1, 3])); // => true
 */
export function lt<T extends Ordered>(other: Source<NoInfer<T>>): (source: Source<T>) => Promise<boolean>;
export function lt<T extends Ordered>(
  other: Source<NoInfer<T>>,
  ...more: unknown[]
): (source: Source<T>) => Promise<boolean> {
  refuseExtra("lt", more, "cmpWith");
  return comparison("lt", other, naturalOrder("lt"), (order) => order < 0);
}
