import { naturalOrder, type Ordered } from "../../../ordering/order.js";
import { refuseExtra } from "../../../core/checks.js";
import type { Source } from "../../core/types.js";
import { comparison } from "./comparison.js";

/**
 * @example
 * await pipe([1, 2], le([1, 3])); // => true
 */
export function le<T extends Ordered>(other: Source<NoInfer<T>>): (source: Source<T>) => Promise<boolean>;
export function le<T extends Ordered>(
  other: Source<NoInfer<T>>,
  ...more: unknown[]
): (source: Source<T>) => Promise<boolean> {
  refuseExtra("le", more, "cmpWith");
  return comparison("le", other, naturalOrder("le"), (order) => order <= 0);
}
