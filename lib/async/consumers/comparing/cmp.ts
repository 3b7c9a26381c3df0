import { naturalOrder, type Ordered } from "../../../ordering/order.js";
import { refuseExtra } from "../../../core/checks.js";
import type { Source } from "../../core/types.js";
import { comparison } from "./comparison.js";

/**
 * @example
 * await pipe([1, 2], cmp([1, 3])); // => -1
 */
export function cmp<T extends Ordered>(other: Source<NoInfer<T>>): (source: Source<T>) => Promise<-1 | 0 | 1>;
export function cmp<T extends Ordered>(
  other: Source<NoInfer<T>>,
  ...more: unknown[]
): (source: Source<T>) => Promise<-1 | 0 | 1> {
  refuseExtra("cmp", more, "cmpWith");
  return comparison("cmp", other, naturalOrder("cmp"), (order) => order);
}
